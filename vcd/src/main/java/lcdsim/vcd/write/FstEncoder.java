package lcdsim.vcd.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import lcdsim.io.OutputFile;
import lcdsim.io.Relay;
import org.jspecify.annotations.Nullable;

/** Writes GTKWave's FST. While one block of changes fills, another thread packs the one before. */
final class FstEncoder extends WaveformEncoder {
  /** Two blocks are in memory at a time. Larger ones would pack a still picture better. */
  static final int BLOCK_BYTES = 12 << 20;

  private static final int USUAL_TIME_BYTES = 3;

  private final OutputFile file;

  private final int blockBytes;
  private final FstDeclarations declarations;
  private final List<FstChain> chains = new ArrayList<>();
  private final List<FstBank> banks = new ArrayList<>();
  private FstBlockPacker filling = new FstBlockPacker(0);

  private final Relay<FstBlockPacker> packing = Relay.writing("lcdsim-fst", this::pack);

  /** An estimate of what the block being filled holds. */
  private int filledBytes;

  private int blocks;
  private long firstTime;
  private long stampedTime = -1;

  FstEncoder(OutputFile file, String version, int blockBytes) {
    this.file = file;
    this.blockBytes = blockBytes;
    declarations = new FstDeclarations(version);
  }

  /** The bits of a real, rounded as in a VCD, so that both formats hold the same values. */
  static long roundedBits(double real) {
    return Double.doubleToLongBits((double) Math.round(real * REAL_SCALE) / REAL_SCALE);
  }

  @Override
  void comment(String text) {
    declarations.comment(text);
  }

  @Override
  Bank bank(List<@Nullable Variable> members, int values) {
    FstBank bank = new FstBank(this, members, values);
    banks.add(bank);
    return bank;
  }

  @Override
  WordUnpacker unpacker(List<PackedVariables.Field> fields) {
    return new FstWordUnpacker(this, fields);
  }

  @Override
  void endDump() {}

  @Override
  void finish() {
    filledBytes = 0; // The last time starts no block: readers need changes in each.
    beginChanges(0);
    endBlock();
    packing.drain();
    try {
      write(declarations.trailer());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FstBuffer header = declarations.header(firstTime, time, blocks);
    file.rewriteStart(header.bytes, header.size);
  }

  @Override
  void close() {
    packing.close();
  }

  @Override
  void enterScope(String name) {
    declarations.enterScope(name);
  }

  @Override
  void leaveScope() {
    declarations.leaveScope();
  }

  @Override
  void declare(Variable variable, String name) {
    declarations.declare(variable, name);
    chains.add(new FstChain(variable));
  }

  @Override
  void beginDump() {
    firstTime = time;
    filling = new FstBlockPacker(chains.size());

    write(declarations.header(0, 0, 0));
    beginChanges(0);
  }

  @Override
  void writeBits(int variable, long bits, long unknown) {
    FstChain chain = chainOf(variable);
    if (unknown == 0) {
      chain.addKnown(beginChanges(chain.usualBytes()), bits);
    } else {
      chain.addUnknown(beginChanges(1 + chain.width), bits, unknown);
    }
  }

  @Override
  void writeReal(int variable, double real) {
    writeBits(variable, roundedBits(real), 0);
  }

  @Override
  void writeAscii(int variable, String text) {
    FstChain chain = chainOf(variable);
    chain.addAscii(beginChanges(chain.usualBytes()), text);
  }

  FstChain chainOf(int variable) {
    return chains.get(variable);
  }

  /** Announces changes of about that many bytes, and returns their place in the block's times. */
  int beginChanges(int bytes) {
    if (time != stampedTime) {
      stamp();
    }
    filledBytes += bytes;
    return filling.timeCount - 1;
  }

  private void stamp() {
    if (filledBytes >= blockBytes || filling.timeCount == 0) {
      beginBlock();
    }
    FstBlockPacker block = filling;
    block.timeCount++;
    block.times.putVarint(time - block.lastTime);
    block.lastTime = time;
    stampedTime = time;
    filledBytes += USUAL_TIME_BYTES;
  }

  private void beginBlock() {
    if (filling.timeCount > 0) {
      endBlock();
    }
    filling.firstTime = time;
    filling.lastTime = 0;
    for (FstChain chain : chains) {
      chain.putValue(filling.startValues);
    }
  }

  private void endBlock() {
    for (FstBank bank : banks) {
      bank.flush();
    }
    FstBlockPacker full = filling;
    filling = packing.lent() == 0 ? new FstBlockPacker(chains.size()) : packing.take();
    for (int i = 0; i < chains.size(); i++) {
      full.chains[i] = chains.get(i).exchange(filling.chains[i]);
    }
    filledBytes = 0;
    blocks++;
    packing.give(full);
  }

  private boolean pack(FstBlockPacker block) throws IOException {
    block.writeTo(file.stream());
    return true;
  }

  private void write(FstBuffer bytes) {
    try {
      file.stream().write(bytes.bytes, 0, bytes.size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
