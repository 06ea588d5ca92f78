package lcdsim.input.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;

/** The flash and EEPROM contents in an ELF file, and the MCU that it was built for. */
final class AvrElf {
  private static final byte[] MAGIC = {0x7F, 'E', 'L', 'F'};
  private static final int HEADER_BYTES = 52;
  private static final int SEGMENT_HEADER_BYTES = 32;
  private static final int SECTION_HEADER_BYTES = 40;
  private static final int EXECUTABLE = 2;
  private static final int MACHINE_AVR = 83;
  private static final int LOADED_SEGMENT = 1;
  private static final int NOTE_SECTION = 7;
  private static final int LONGEST_NOTE = 256;

  // The linker's addresses for the memories. RAM lies between them, and fuses follow.
  private static final int FLASH_START = 0;
  private static final int FLASH_END = 0x800000;
  private static final int EEPROM_START = 0x810000;
  private static final int EEPROM_END = 0x820000;

  private static final Map<Integer, String> OTHER_MACHINES =
      Map.of(
          3, "x86", 40, "ARM", 62, "x86-64", 94, "Xtensa", 105, "MSP430", 183, "ARM64", 243,
          "RISC-V");

  /** avr-libc's start-up code adds an ELF note named "AVR", which ends in the MCU's name. */
  private static final Pattern DEVICE_NOTE =
      Pattern.compile("AVR\0.*\0(a[a-z0-9]{4,})\0", Pattern.DOTALL);

  private final FileChannel file;
  private final ByteBuffer header;
  private final byte[] flash;
  private final byte[] eeprom;
  private final Optional<String> device;

  private AvrElf(FileChannel file) throws IOException {
    this.file = file;
    if (file.size() < MAGIC.length || !hasMagic(read(0, MAGIC.length).array())) {
      throw new InputException(
          "is no ELF file; give the linker's output, from which a HEX file is made");
    }
    header = read(0, HEADER_BYTES);
    checkKind();
    flash = memory(FLASH_START, FLASH_END);
    eeprom = memory(EEPROM_START, EEPROM_END);
    device = findDevice();
    if (flash.length < 2 || (flash[0] & flash[1]) == -1) {
      throw new InputException("has no program at address 0; a bootloader alone cannot be run");
    }
  }

  /** Bad content gives an {@link InputException}, to which the caller adds the file's name. */
  static AvrElf read(Path path) {
    try (FileChannel file = FileChannel.open(path)) {
      return new AvrElf(file);
    } catch (IOException e) {
      throw new InputException(IoErrors.cause(e));
    }
  }

  static boolean hasMagic(byte[] head) {
    return Arrays.equals(Arrays.copyOf(head, MAGIC.length), MAGIC);
  }

  byte[] flash() {
    return flash;
  }

  byte[] eeprom() {
    return eeprom;
  }

  /** As in {@code atmega328p}, if the file says. */
  Optional<String> device() {
    return device;
  }

  /** The number of avr-gcc's instruction set, as in {@code avr5}. */
  int architecture() {
    return header.getInt(36) & 0x7F;
  }

  private void checkKind() {
    int machine = header.getChar(18);
    if (machine != MACHINE_AVR) {
      throw new InputException(
          "is an ELF file for "
              + OTHER_MACHINES.getOrDefault(machine, "another processor")
              + ", and only AVR firmware can be run. Other drivers can use the C library:"
              + " see lcdsim link c");
    }
    if (header.getChar(16) != EXECUTABLE) {
      throw new InputException("is an object file; give the linked firmware");
    }
  }

  private byte[] memory(long start, long end) throws IOException {
    byte[] memory = new byte[0];
    for (int i = 0; i < header.getChar(44); i++) {
      ByteBuffer segment =
          read(word(header, 28) + (long) i * header.getChar(42), SEGMENT_HEADER_BYTES);
      long address = word(segment, 12);
      long size = word(segment, 16);
      if (segment.getInt(0) != LOADED_SEGMENT || size == 0 || address < start || address >= end) {
        continue;
      }
      if (address + size > end) {
        throw damaged();
      }
      int filled = memory.length;
      memory = Arrays.copyOf(memory, Math.max(filled, (int) (address + size - start)));
      Arrays.fill(memory, filled, memory.length, (byte) 0xFF);
      read(word(segment, 4), (int) size).get(0, memory, (int) (address - start), (int) size);
    }
    return memory;
  }

  private Optional<String> findDevice() throws IOException {
    for (int i = 0; i < header.getChar(48); i++) {
      ByteBuffer section =
          read(word(header, 32) + (long) i * header.getChar(46), SECTION_HEADER_BYTES);
      if (section.getInt(4) == NOTE_SECTION) {
        ByteBuffer note = read(word(section, 16), (int) Math.min(word(section, 20), LONGEST_NOTE));
        Matcher name = DEVICE_NOTE.matcher(ISO_8859_1.decode(note));
        if (name.find()) {
          return Optional.of(name.group(1));
        }
      }
    }
    return Optional.empty();
  }

  private ByteBuffer read(long offset, int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, offset + bytes.position()) < 0) {
        throw damaged();
      }
    }
    return bytes.flip();
  }

  private static long word(ByteBuffer bytes, int offset) {
    return Integer.toUnsignedLong(bytes.getInt(offset));
  }

  private static InputException damaged() {
    return new InputException("is an ELF file that is cut short or damaged; build it again");
  }
}
