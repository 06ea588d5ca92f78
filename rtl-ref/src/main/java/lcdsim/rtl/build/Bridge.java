package lcdsim.rtl.build;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;

/** The functions of bridge.h, from which JavaCPP generates the JNI glue. */
@Platform(include = "bridge.h")
@Namespace("lcdsim")
final class Bridge {
  private Bridge() {}

  static native String ports(String library);

  static native long create(String library, String settings);

  static native int run(
      long handle, LongBuffer inputs, int count, LongBuffer outputs, int capacity);

  static native long ticks(long handle);

  static native String failure(long handle);

  static native void writeCoverage(long handle, String path);

  static native void share(long handle, IntBuffer words);

  static native boolean evaluate(long handle, long time);

  static native boolean finish(long handle);

  static native void destroy(long handle);
}
