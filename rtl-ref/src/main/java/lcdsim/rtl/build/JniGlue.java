package lcdsim.rtl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.io.InputException;
import lcdsim.io.build.BuildCache;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.tools.Builder;
import org.bytedeco.javacpp.tools.Logger;
import org.bytedeco.javacpp.tools.ParserException;

/** Has JavaCPP generate the native side of {@link Bridge}, compiles it once, and loads it. */
final class JniGlue {
  private static final String LIBRARY = "libjniBridge.so";
  private static final List<String> HEADERS = List.of("bridge.h", "instance.h");

  private static boolean loaded;

  private JniGlue() {}

  static synchronized void load(Toolchain tools, BuildCache cache) {
    if (loaded) {
      return;
    }
    List<String> key = new ArrayList<>(List.of(tools.compilerVersion(), javacppVersion()));
    key.add(HarnessFiles.text("Bridge.class"));
    HEADERS.forEach(header -> key.add(HarnessFiles.text(header)));
    Path library = cache.get("the JNI glue", LIBRARY, key, folder -> build(tools, folder));
    try {
      System.load(library.toString());
    } catch (UnsatisfiedLinkError e) {
      throw BuildCache.cannotLoad(e);
    }
    loaded = true;
  }

  private static String javacppVersion() {
    return String.valueOf(Loader.class.getPackage().getImplementationVersion());
  }

  private static void build(Toolchain tools, Path folder) throws IOException {
    Path include = Path.of(System.getProperty("java.home"), "include");
    if (!Files.exists(include.resolve("jni.h"))) {
      throw new InputException(
          "RTL needs a full JDK, and "
              + include
              + " has no jni.h. On Debian and Ubuntu: apt install default-jdk-headless");
    }
    for (String header : HEADERS) {
      HarnessFiles.copy(header, folder);
    }
    generate(folder);
    // Both files in one unit would clash: each has its own copy of JavaCPP's static helpers.
    tools.compile(
        folder,
        List.of(
            "-O1",
            "-shared",
            "-I" + include,
            "-I" + include.resolve("linux"),
            "-I" + include.resolve("darwin"),
            "jnijavacpp.cpp",
            "jniBridge.cpp",
            "-ldl",
            "-o",
            LIBRARY));
  }

  private static void generate(Path folder) throws IOException {
    try {
      new Builder(new Silence())
          .classesOrPackages(Bridge.class.getName())
          .outputDirectory(folder.toFile())
          .compile(false)
          .build();
    } catch (ClassNotFoundException | InterruptedException | ParserException e) {
      throw new IllegalStateException("JavaCPP could not generate the JNI glue", e);
    }
  }

  private static final class Silence extends Logger {
    @Override
    public void info(String message) {}
  }
}
