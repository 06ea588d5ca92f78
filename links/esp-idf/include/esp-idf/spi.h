/* The SPI master driver. A part of lcdsim_esp_idf.h. */

typedef int spi_host_device_t, spi_dma_chan_t, spi_common_dma_t, spi_clock_source_t;

enum { SPI1_HOST, SPI2_HOST, SPI3_HOST, SPI_HOST_MAX };
enum { SPI_DMA_DISABLED, SPI_DMA_CH1, SPI_DMA_CH2, SPI_DMA_CH_AUTO };
enum { SPI_CLK_SRC_DEFAULT };
#define SPI_HOST SPI1_HOST
#define HSPI_HOST SPI2_HOST
#define VSPI_HOST SPI3_HOST
#define FSPI_HOST SPI2_HOST
#define SOC_SPI_MAXIMUM_BUFFER_SIZE 64
#define SPI_MAX_DMA_LEN 4092

#define APB_CLK_FREQ 80000000
#define SPI_MASTER_FREQ_8M (APB_CLK_FREQ / 10)
#define SPI_MASTER_FREQ_9M (APB_CLK_FREQ / 9)
#define SPI_MASTER_FREQ_10M (APB_CLK_FREQ / 8)
#define SPI_MASTER_FREQ_11M (APB_CLK_FREQ / 7)
#define SPI_MASTER_FREQ_13M (APB_CLK_FREQ / 6)
#define SPI_MASTER_FREQ_16M (APB_CLK_FREQ / 5)
#define SPI_MASTER_FREQ_20M (APB_CLK_FREQ / 4)
#define SPI_MASTER_FREQ_26M (APB_CLK_FREQ / 3)
#define SPI_MASTER_FREQ_40M (APB_CLK_FREQ / 2)
#define SPI_MASTER_FREQ_80M (APB_CLK_FREQ / 1)

enum {
  SPICOMMON_BUSFLAG_MASTER = 1, SPICOMMON_BUSFLAG_IOMUX_PINS = 2, SPICOMMON_BUSFLAG_GPIO_PINS = 4,
  SPICOMMON_BUSFLAG_SCLK = 8, SPICOMMON_BUSFLAG_MISO = 0x10, SPICOMMON_BUSFLAG_MOSI = 0x20
};
enum {
  SPI_DEVICE_TXBIT_LSBFIRST = 1, SPI_DEVICE_RXBIT_LSBFIRST = 2, SPI_DEVICE_BIT_LSBFIRST = 3,
  SPI_DEVICE_3WIRE = 4, SPI_DEVICE_POSITIVE_CS = 8, SPI_DEVICE_HALFDUPLEX = 0x10,
  SPI_DEVICE_NO_DUMMY = 0x40, SPI_DEVICE_NO_RETURN_RESULT = 0x100
};
enum {
  SPI_TRANS_USE_RXDATA = 4, SPI_TRANS_USE_TXDATA = 8, SPI_TRANS_VARIABLE_CMD = 0x20,
  SPI_TRANS_VARIABLE_ADDR = 0x40, SPI_TRANS_VARIABLE_DUMMY = 0x80, SPI_TRANS_CS_KEEP_ACTIVE = 0x100
};

#define SPI_SWAP_DATA_TX(data, bits) __builtin_bswap32((uint32_t)(data) << (32 - (bits)))
#define SPI_SWAP_DATA_RX(data, bits) (__builtin_bswap32(data) >> (32 - (bits)))

typedef struct {
  union {
    int mosi_io_num, data0_io_num;
  };
  union {
    int miso_io_num, data1_io_num;
  };
  int sclk_io_num;
  union {
    int quadwp_io_num, data2_io_num;
  };
  union {
    int quadhd_io_num, data3_io_num;
  };
  int data4_io_num, data5_io_num, data6_io_num, data7_io_num;
  bool data_io_default_level;
  int max_transfer_sz;
  uint32_t flags;
  int isr_cpu_id, intr_flags;
} spi_bus_config_t;

typedef struct spi_transaction_t {
  uint32_t flags;
  uint16_t cmd;
  uint64_t addr;
  size_t length, rxlength; /* in bits */
  void *user;
  union {
    const void *tx_buffer;
    uint8_t tx_data[4];
  };
  union {
    void *rx_buffer;
    uint8_t rx_data[4];
  };
} spi_transaction_t;

typedef struct {
  spi_transaction_t base;
  uint8_t command_bits, address_bits, dummy_bits;
} spi_transaction_ext_t;

typedef void (*transaction_cb_t)(spi_transaction_t *);

typedef struct {
  uint8_t command_bits, address_bits, dummy_bits, mode;
  spi_clock_source_t clock_source;
  uint16_t duty_cycle_pos, cs_ena_pretrans;
  uint8_t cs_ena_posttrans;
  int clock_speed_hz, input_delay_ns, spics_io_num;
  uint32_t flags;
  int queue_size;
  transaction_cb_t pre_cb, post_cb;
} spi_device_interface_config_t;

typedef struct spi_device_t *spi_device_handle_t;

esp_err_t spi_bus_initialize(spi_host_device_t host, const spi_bus_config_t *config,
                             spi_dma_chan_t dma);
esp_err_t spi_bus_free(spi_host_device_t host);
esp_err_t spi_bus_add_device(spi_host_device_t host, const spi_device_interface_config_t *config,
                             spi_device_handle_t *device);
esp_err_t spi_bus_remove_device(spi_device_handle_t device);
esp_err_t spi_device_transmit(spi_device_handle_t device, spi_transaction_t *transaction);
esp_err_t spi_device_queue_trans(spi_device_handle_t device, spi_transaction_t *transaction,
                                 TickType_t ticks);
esp_err_t spi_device_get_trans_result(spi_device_handle_t device, spi_transaction_t **transaction,
                                      TickType_t ticks);
esp_err_t spi_device_polling_transmit(spi_device_handle_t device, spi_transaction_t *transaction);
esp_err_t spi_device_polling_start(spi_device_handle_t device, spi_transaction_t *transaction,
                                   TickType_t ticks);
esp_err_t spi_device_polling_end(spi_device_handle_t device, TickType_t ticks);
esp_err_t spi_device_acquire_bus(spi_device_handle_t device, TickType_t ticks);
void spi_device_release_bus(spi_device_handle_t device);
esp_err_t spi_device_get_actual_freq(spi_device_handle_t device, int *khz);
