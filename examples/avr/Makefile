# Builds the firmware twice and runs each build under simavr, which writes a VCD of the pins.
# Needs Debian's gcc-avr, avr-libc, simavr and libsimavr-dev.

OUT ?= ../../out/avr
SIMAVR_INCLUDE ?= /usr/include/simavr/avr

CFLAGS = -mmcu=atmega328p -DF_CPU=16000000 -std=gnu11 -Os -Wall -Wextra -Werror -isystem $(SIMAVR_INCLUDE)
# The section that describes the trace lies outside the flash, where it cannot displace .data.
LDFLAGS = -Wl,--section-start=.mmcu=0x910000

.PHONY: all
.SECONDARY:
.DELETE_ON_ERROR:

all: $(OUT)/correct.vcd $(OUT)/faulty.vcd

$(OUT)/faulty.elf: CFLAGS += -DFAULTY

$(OUT)/%.elf: firmware.c Makefile
	mkdir -p $(OUT)
	avr-gcc $(CFLAGS) $(LDFLAGS) -DTRACE='"$*.vcd"' $< -o $@

$(OUT)/%.vcd: $(OUT)/%.elf
	cd $(OUT) && simavr $*.elf
