# Builds each example and its faulty twin. Needs Debian's gcc-avr, avr-libc and arduino-core-avr.
# BOARD is the sketches' Arduino: uno, mega or leonardo.

OUT ?= ../../out/avr
BOARD ?= uno
ARDUINO ?= /usr/share/arduino/hardware/arduino/avr

uno = -mmcu=atmega328p -I$(ARDUINO)/variants/standard
mega = -mmcu=atmega2560 -I$(ARDUINO)/variants/mega
leonardo = -mmcu=atmega32u4 -I$(ARDUINO)/variants/leonardo -DUSB_VID=0x2341 -DUSB_PID=0x8036

FLAGS = -DF_CPU=16000000L -Os -gdwarf-2
STRICT = -Wall -Wextra -Werror

# As the Arduino IDE builds. Debian's avr-gcc lacks DECIMAL_DIG in C++.
LIBRARIES = $(addprefix $(ARDUINO)/,cores/arduino libraries/SPI/src libraries/Wire/src libraries/Wire/src/utility)
ARDUINO_FLAGS = $(FLAGS) $($(BOARD)) $(addprefix -I,$(LIBRARIES)) -flto -ffunction-sections -fdata-sections \
  -DARDUINO=10819 -DDECIMAL_DIG=__DECIMAL_DIG__
CXX_FLAGS = $(ARDUINO_FLAGS) -std=gnu++11 -fno-exceptions -fno-threadsafe-statics
CORE = $(OUT)/$(BOARD)/core.a
CORE_SOURCES = $(notdir $(wildcard $(addsuffix /*.c,$(LIBRARIES)) $(addsuffix /*.cpp,$(LIBRARIES))))
VPATH = $(LIBRARIES) spi_sketch wire_sketch

EXAMPLES = parallel $(BOARD)/spi_sketch $(BOARD)/wire_sketch

.PHONY: all
.SECONDARY:
.DELETE_ON_ERROR:

all: $(EXAMPLES:%=$(OUT)/%.elf) $(EXAMPLES:%=$(OUT)/%-faulty.elf)

$(OUT)/%-faulty.elf: TWIN = -DFAULTY

$(OUT)/parallel.elf $(OUT)/parallel-faulty.elf: parallel.c | $(OUT)/$(BOARD)
	avr-gcc -mmcu=atmega2560 -std=gnu11 $(FLAGS) $(STRICT) $(TWIN) $< -o $@

LINK_SKETCH = avr-g++ $(CXX_FLAGS) $(TWIN) -include Arduino.h -x c++ $< -x none $(CORE) -Wl,--gc-sections -o $@

$(OUT)/$(BOARD)/%.elf: %.ino $(CORE)
	$(LINK_SKETCH)

$(OUT)/$(BOARD)/%-faulty.elf: %.ino $(CORE)
	$(LINK_SKETCH)

$(CORE): $(CORE_SOURCES:%=$(OUT)/$(BOARD)/%.o)
	avr-gcc-ar rcs $@ $^

$(OUT)/$(BOARD)/%.c.o: %.c | $(OUT)/$(BOARD)
	avr-gcc $(ARDUINO_FLAGS) -std=gnu11 -w -c $< -o $@

$(OUT)/$(BOARD)/%.cpp.o: %.cpp | $(OUT)/$(BOARD)
	avr-g++ $(CXX_FLAGS) -c $< -o $@

$(OUT)/$(BOARD):
	mkdir -p $@
