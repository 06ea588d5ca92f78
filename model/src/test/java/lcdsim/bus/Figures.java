package lcdsim.bus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdsim.session.Setup;
import lcdsim.support.Runs;

/**
 * The minima of one AC table in nanoseconds, read from the datasheet apart from the chip code. A
 * name ending in {@code r} after a cycle symbol is that of the read cycle. A revision follows its
 * chip after a slash, and chips with equal figures share a row.
 */
record Figures(String chip, String bus, double vdd, Map<String, Double> minima) {
  private static final String TABLES =
      """
      st7586s i8080 1.8 tAW8=0 tAH8=0 tCYC8=240 tCCLW=100 tCCHW=100 tCYC8r=500 tCCLR=220 tCCHR=220 tDS8=20 tDH8=20
      st7586s m6800 1.8 tAW6=0 tAH6=0 tCYC6=240 tEWLW=100 tEWHW=100 tCYC6r=500 tEWLR=220 tEWHR=220 tDS6=20 tDH6=20
      st7586s spi4 1.8 tSCYC=200 tSHW=140 tSLW=60 tSAS=20 tSAH=20 tSDS=20 tSDH=20 tCSS=30 tCSH=30
      st7586s spi3 1.8 tSCYC=200 tSHW=140 tSLW=60 tSDS=20 tSDH=20 tCSS=30 tCSH=30 tCHW=0
      st7586s/1.6 i8080 3.3 tAW8=0 tAH8=0 tCYC8=240 tCCLW=100 tCCHW=100 tCYC8r=500 tCCLR=220 tCCHR=220 tDS8=20 tDH8=20
      st7586s/1.6 m6800 3.3 tAW6=0 tAH6=0 tCYC6=240 tEWLW=100 tEWHW=100 tCYC6r=500 tEWLR=220 tEWHR=220 tDS6=20 tDH6=20
      st7586s/1.6 spi4 3.3 tSCYC=100 tSHW=45 tSLW=45 tSAS=20 tSAH=20 tSDS=20 tSDH=20 tCSS=20 tCSH=20 tCHW=0
      st7586s/1.6 spi3 1.8 tSCYC=100 tSHW=45 tSLW=45 tSDS=20 tSDH=20 tCSS=30 tCSH=30 tCHW=0
      st7591 i8080 3.3 tAW8=0 tAH8=0 tCYC8=300 tCCLW=45 tCCHW=95 tCYC8r=300 tCCLR=95 tCCHR=50 tDS8=40 tDH8=15
      st7591 m6800 3.3 tAW6=0 tAH6=0 tCYC6=300 tEWLW=95 tEWHW=30 tCYC6r=300 tEWLR=30 tEWHR=100 tDS6=40 tDH6=15
      st7591 spi4 3.3 tSCYC=250 tSHW=100 tSLW=100 tSAS=150 tSAH=150 tSDS=100 tSDH=100 tCSS=150 tCSH=150
      st7592 i8080 3.3 tAW8=10 tAH8=0 tCYC8=1100 tCCLW=500 tCCHW=500 tCYC8r=1100 tCCLR=950 tCCHR=500 tCSS8=100 tCSH8=100 tDS8=200 tDH8=50
      st7592 m6800 3.3 tAW6=10 tAH6=0 tCYC6=1100 tEWLW=500 tEWHW=500 tCYC6r=1100 tEWLR=500 tEWHR=500 tCSS6=100 tCSH6=100 tDS6=200 tDH6=60
      st7592 spi4 3.3 tSCYC=250 tSHW=100 tSLW=100 tSAS=150 tSAH=150 tSDS=100 tSDH=100 tCSS=150 tCSH=150 tCSW=25
      st7592 spi3 3.3 tSCYC=250 tSHW=100 tSLW=100 tSDS=100 tSDH=100 tCSS=150 tCSH=150 tSCC=100 tCSW=10
      st7539 i8080 3.3 tAW8=5 tAH8=10 tCYC8=100 tCCLW=35 tCCHW=35 tCCLR=50 tCCHR=50 tDS8=30 tDH8=5
      st7539 i8080 3.0 tAW8=5 tAH8=10 tCYC8=110 tCCLW=40 tCCHW=40 tCCLR=60 tCCHR=60 tDS8=35 tDH8=5
      st7539 i8080 1.7 tAW8=5 tAH8=10 tCYC8=190 tCCLW=80 tCCHW=80 tCCLR=100 tCCHR=100 tDS8=60 tDH8=5
      st7539 m6800 3.3 tAW6=5 tAH6=10 tCYC6=100 tEWHW=30 tEWLW=50 tCYC6r=100 tEWHR=50 tEWLR=50 tDS6=30 tDH6=5
      st7539 m6800 2.8 tAW6=5 tAH6=10 tCYC6=110 tEWHW=40 tEWLW=50 tCYC6r=110 tEWHR=60 tEWLR=60 tDS6=35 tDH6=5
      st7539 m6800 1.8 tAW6=5 tAH6=10 tCYC6=190 tEWHW=80 tEWLW=100 tCYC6r=190 tEWHR=100 tEWLR=100 tDS6=60 tDH6=5
      st7539 spi4 3.3 tSCYC=60 tSHW=15 tSLW=15 tSAS=10 tSAH=10 tSDS=10 tSDH=10 tCSS=15 tCSH=10
      st7539 spi4 2.8 tSCYC=70 tSHW=20 tSLW=20 tSAS=10 tSAH=10 tSDS=15 tSDH=10 tCSS=15 tCSH=10
      st7539 spi4 1.8 tSCYC=110 tSHW=40 tSLW=40 tSAS=10 tSAH=10 tSDS=20 tSDH=10 tCSS=20 tCSH=10
      st7539 i2c 3.3 fSCL=2500 tLOW=1300 tHIGH=600 tBUF=1300 tSU;Data=100 tHD;Data=0 tSU;STA=600 tHD;STA=600 tSU;STO=600
      st7529 spi4 3.3 tSCYC=100 tSHW=50 tSLW=50 tSAS=40 tSAH=30 tSDS=30 tSDH=30 tCSS=20 tCSH=50
      st7529 spi3 3.3 tSCYC=100 tSHW=50 tSLW=50 tSDS=30 tSDH=30 tCSS=20 tCSH=50
      st7529 i8080 3.3
      st7529 m6800 3.3
      st7529 i8080-16 3.3
      st7529 m6800-16 3.3
      st7565r i8080 3.3 tAW8=0 tAH8=0 tCYC8=240 tCCLW=80 tCCHW=80 tCYC8r=240 tCCLR=140 tCCHR=80 tDS8=40 tDH8=0
      st7565r m6800 3.3 tAW6=0 tAH6=0 tCYC6=240 tEWLW=80 tEWHW=80 tCYC6r=240 tEWLR=80 tEWHR=140 tDS6=40 tDH6=0
      st7565r spi4 3.3 tSCYC=50 tSHW=25 tSLW=25 tSAS=20 tSAH=10 tSDS=20 tSDH=10 tCSS=20 tCSH=40
      st7565r i8080 2.7 tAW8=0 tAH8=0 tCYC8=400 tCCLW=220 tCCHW=180 tCYC8r=400 tCCLR=220 tCCHR=180 tDS8=40 tDH8=0
      st7565r m6800 2.7 tAW6=0 tAH6=0 tCYC6=400 tEWLW=220 tEWHW=180 tCYC6r=400 tEWLR=220 tEWHR=180 tDS6=40 tDH6=0
      st7565r spi4 2.7 tSCYC=100 tSHW=50 tSLW=50 tSAS=30 tSAH=20 tSDS=30 tSDH=20 tCSS=30 tCSH=60
      st7565r i8080 1.8 tAW8=0 tAH8=0 tCYC8=640 tCCLW=360 tCCHW=280 tCYC8r=640 tCCLR=360 tCCHR=280 tDS8=80 tDH8=0
      st7565r m6800 1.8 tAW6=0 tAH6=0 tCYC6=640 tEWLW=360 tEWHW=280 tCYC6r=640 tEWLR=360 tEWHR=280 tDS6=80 tDH6=0
      st7565r spi4 1.8 tSCYC=200 tSHW=80 tSLW=80 tSAS=60 tSAH=30 tSDS=60 tSDH=30 tCSS=40 tCSH=100
      st7567,st7567s i8080 3.3 tAW8=0 tAH8=10 tCYC8=240 tCCLW=80 tCCHW=80 tCYC8r=240 tCCLR=140 tCCHR=80 tDS8=40 tDH8=20
      st7567,st7567s m6800 3.3 tAW6=0 tAH6=10 tCYC6=240 tEWLW=80 tEWHW=80 tCYC6r=240 tEWLR=80 tEWHR=140 tDS6=40 tDH6=10
      st7567,st7567s spi4 3.3 tSCYC=50 tSHW=25 tSLW=25 tSAS=20 tSAH=10 tSDS=20 tSDH=10 tCSS=20 tCSH=40
      st7567s spi3 3.3 tSCYC=50 tSHW=25 tSLW=25 tSDS=20 tSDH=10 tCSS=20 tCSH=40
      st7567,st7567s i8080 2.8 tAW8=0 tAH8=0 tCYC8=400 tCCLW=220 tCCHW=180 tCYC8r=400 tCCLR=220 tCCHR=180 tDS8=40 tDH8=20
      st7567,st7567s m6800 2.8 tAW6=0 tAH6=0 tCYC6=400 tEWLW=220 tEWHW=180 tCYC6r=400 tEWLR=220 tEWHR=180 tDS6=40 tDH6=20
      st7567,st7567s spi4 2.8 tSCYC=100 tSHW=50 tSLW=50 tSAS=30 tSAH=20 tSDS=30 tSDH=20 tCSS=30 tCSH=60
      st7567s spi3 2.8 tSCYC=100 tSHW=50 tSLW=50 tSDS=30 tSDH=20 tCSS=30 tCSH=60
      st7567,st7567s i8080 1.8 tAW8=0 tAH8=0 tCYC8=640 tCCLW=360 tCCHW=280 tCYC8r=640 tCCLR=360 tCCHR=280 tDS8=80 tDH8=20
      st7567,st7567s m6800 1.8 tAW6=0 tAH6=0 tCYC6=640 tEWLW=360 tEWHW=280 tCYC6r=640 tEWLR=360 tEWHR=280 tDS6=80 tDH6=20
      st7567,st7567s spi4 1.8 tSCYC=200 tSHW=80 tSLW=80 tSAS=60 tSAH=30 tSDS=60 tSDH=30 tCSS=40 tCSH=100
      st7567s spi3 1.8 tSCYC=200 tSHW=80 tSLW=80 tSDS=60 tSDH=30 tCSS=40 tCSH=100
      st7567s i2c 3.3 fSCL=2500 tLOW=160 tHIGH=60 tBUF=150 tSU;Data=80 tHD;Data=40 tSU;STA=90 tHD;STA=220 tSU;STO=110
      uc1701 i8080 3.3 tAW8=0 tAH8=5 tCSS8=5 tCSH8=5 tCYC8=80 tCCLW=40 tCCHW=40 tCYC8r=120 tCCLR=60 tCCHR=60 tDS8=30 tDH8=0
      uc1701 m6800 2.5 tAW6=0 tAH6=0 tCSS6=5 tCSH6=5 tCYC6=80 tEWLW=40 tEWHW=40 tCYC6r=120 tEWLR=60 tEWHR=60 tDS6=30 tDH6=0
      uc1701 spi4 3.3 tSCYC=30 tSHW=15 tSLW=15 tSAS=0 tSAH=0 tSDS=12 tSDH=0 tCSS=5 tCSH=5
      uc1701 i8080 2.4 tAW8=0 tAH8=0 tCSS8=5 tCSH8=5 tCYC8=160 tCCLW=80 tCCHW=80 tCYC8r=240 tCCLR=120 tCCHR=120 tDS8=60 tDH8=0
      uc1701 m6800 1.8 tAW6=0 tAH6=0 tCSS6=5 tCSH6=5 tCYC6=160 tEWLW=80 tEWHW=80 tCYC6r=240 tEWLR=120 tEWHR=120 tDS6=60 tDH6=0
      uc1701 spi4 1.8 tSCYC=60 tSHW=30 tSLW=30 tSAS=0 tSAH=0 tSDS=24 tSDH=0 tCSS=10 tCSH=10
      st7525 i8080 3.3 tAW8=5 tAH8=10 tCYC8=190 tCCLW=80 tCCHW=80 tCCLR=100 tCCHR=100 tDS8=60 tDH8=5
      st7525 m6800 3.3 tAW6=5 tAH6=10 tCYC6=190 tEWHW=80 tEWLW=100 tCYC6r=190 tEWHR=100 tEWLR=100 tDS6=60 tDH6=5
      st7525 spi4 3.3 tSCYC=110 tSHW=40 tSLW=40 tSAS=10 tSAH=10 tSDS=20 tSDH=10 tCSS=20 tCSH=10
      st7525 i2c 3.3 fSCL=2500 tLOW=1300 tHIGH=600 tBUF=100 tSU;Data=100 tHD;Data=0 tSU;STA=600 tHD;STA=600 tSU;STO=600
      """;

  static List<Figures> all() {
    return TABLES.lines().flatMap(Figures::parse).toList();
  }

  static String ruleOf(String name) {
    return name.matches("tCYC[68]r") ? name.substring(0, 5) : name;
  }

  boolean hasControlBytes() {
    return chip.equals("st7567s") && bus.equals("i2c");
  }

  Setup setup() {
    return Runs.script(board(chip, bus, vdd)).setup();
  }

  /** The statements for a chip, given as in the tables. */
  static String board(String chip, String bus, double vdd) {
    return "chip " + chip.replace("/", "\nrevision ") + "\nbus " + bus + "\nvdd " + vdd;
  }

  @Override
  public String toString() {
    return chip + " " + bus + " " + vdd + " V";
  }

  private static Stream<Figures> parse(String line) {
    String[] words = line.split(" ", -1);
    Map<String, Double> minima = new LinkedHashMap<>();
    for (int i = 3; i < words.length; i++) {
      String[] figure = words[i].split("=", -1);
      minima.put(figure[0], Double.valueOf(figure[1]));
    }
    return Stream.of(words[0].split(",", -1))
        .map(chip -> new Figures(chip, words[1], Double.parseDouble(words[2]), minima));
  }
}
