/** Models of Sitronix LCD controllers, for tests. The exported packages are the whole API. */
module lcdsim {
  requires java.desktop;
  requires lcdsim.vcd;
  requires static org.jspecify;

  exports lcdsim;
  exports lcdsim.kernel;
  exports lcdsim.testbench;
}
