-- Wires and nothing else: simulator_tests.py is the host. bare_board.sv is the same in Verilog.
library ieee;
use ieee.std_logic_1164.all;

entity bare_board is
end entity;

architecture wires of bare_board is
  signal rst_n : std_logic := '0';
  signal wr_n, rd_n : std_logic := '1';
  signal gpio : std_logic_vector(3 downto 0) := "0010";  -- bit 1 is select, and bit 0 is A0

  signal d_host, d_chip, d_back : std_logic_vector(7 downto 0) := x"00";
  signal d_host_oe, d_chip_oe : std_logic := '0';
  signal d_packed : std_logic_vector(8 downto 0) := (others => '0');  -- bit 8 enables the others
  signal d, d_forceable : std_logic_vector(7 downto 0);

  signal scl, sda_host : std_logic := '1';
  signal sda_back, sda_left, sda_left_oe, sda_right, sda_right_oe : std_logic := '0';
  signal sda : std_logic;
begin
  d <= d_host when d_host_oe = '1' else (others => 'Z');
  d <= d_chip when d_chip_oe = '1' else (others => 'Z');
  d <= d_packed(7 downto 0) when d_packed(8) = '1' else (others => 'Z');

  d_forceable <= d_host when d_host_oe = '1' else (others => 'Z');

  sda <= 'H' when sda_host = '1' else '0';
  sda <= sda_left when sda_left_oe = '1' else 'Z';
  sda <= sda_right when sda_right_oe = '1' else 'Z';
end architecture;
