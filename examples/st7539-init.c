/* An ST7539 init in the style of vendors' samples. See docs/guides/init-code.md. */

#define COLUMNS 192
#define PAGES 8
#define CONTRAST 0x99

static void fill(unsigned char pattern)
{
    for (int page = 0; page < PAGES; page++) {
        write_cmd(0xB0 | page);
        write_cmd(0x10); /* column 0 */
        write_cmd(0x00);
        for (int column = 0; column < COLUMNS; column++)
            write_data(column & 8 ? pattern : ~pattern);
    }
}

void lcd_init(void)
{
    LCD_RST = 0;
    delay_ms(1);
    LCD_RST = 1;
    delay_ms(1);

    write_cmd(0xEB); /* bias 1/9 */
    write_cmd(0x81);
    write_cmd(CONTRAST);
    fill(0x0F);
    write_cmd(0xAF); /* display on */
}
