package lcdsim.io;

/** Matches {@code *} and {@code ?}. Brackets are ordinary, since signal names hold them. */
public final class Glob {
  private Glob() {}

  public static boolean matches(String glob, String text) {
    int g = 0;
    int star = -1;
    int starEnd = 0;
    for (int t = 0; t < text.length(); ) {
      if (g < glob.length() && glob.charAt(g) == '*') {
        star = g++;
        starEnd = t;
      } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == text.charAt(t))) {
        g++;
        t++;
      } else if (star >= 0) { // Let the last star take one character more.
        g = star + 1;
        t = ++starEnd;
      } else {
        return false;
      }
    }
    while (g < glob.length() && glob.charAt(g) == '*') {
      g++;
    }
    return g == glob.length();
  }
}
