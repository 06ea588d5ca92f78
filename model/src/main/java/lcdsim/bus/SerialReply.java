package lcdsim.bus;

import lcdsim.Pin;
import lcdsim.kernel.Signal;

/** Shifts an instruction's reply out on SDA, a bit with each falling SCL. */
final class SerialReply {
  private final Device device;
  private final Reply reply;
  private final Signal out;
  private final CapturedReplies captured;
  private boolean driving;
  private int bits;
  private int seen;

  SerialReply(BusContext context, CapturedReplies captured) {
    this.captured = captured;
    device = context.device();
    reply = device.reply();
    out = context.pins().slice(context.pins().chip(), Pin.SDA);
  }

  boolean isDriving() {
    return driving;
  }

  boolean isIdle() {
    return !driving && !reply.isPending();
  }

  boolean isBetweenBytes() {
    return bits == 0;
  }

  void clockFell() {
    if (!reply.isPending()) {
      release();
      return;
    }
    driving = true;
    int bit = reply.nextBits() - 1 - bits;
    int value = reply.peek();
    if (value == Device.UNKNOWN && bit < 8) {
      out.write(1, 1);
    } else {
      out.write((value & 0xFF) >> bit);
    }
  }

  /** The host takes a bit. Returns whether that completes a byte. */
  boolean clockRose(int levels, int unknown) {
    boolean isDummy = reply.nextBits() - bits > 8;
    if (!isDummy) {
      seen =
          seen < 0 || (unknown & Pins.SDA) != 0
              ? Device.UNKNOWN
              : (seen << 1) | ((levels & Pins.SDA) == 0 ? 0 : 1);
    }
    if (++bits < reply.nextBits()) {
      return false;
    }
    captured.compare(device.read(true), seen, 0xFF);
    bits = 0;
    seen = 0;
    return true;
  }

  /** Deselect ends a reply at any bit. */
  void drop() {
    reply.drop();
    release();
  }

  void release() {
    if (driving) {
      driving = false;
      bits = 0;
      seen = 0;
      out.release();
    }
  }
}
