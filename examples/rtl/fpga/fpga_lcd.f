fpga_spi.sv
fpga_scan.sv
fpga_lcd.sv
