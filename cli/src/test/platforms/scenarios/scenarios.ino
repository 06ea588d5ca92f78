// What PlatformLinksTest asks of the Arduino link. $SCENARIO names the part to run.
#include <SPI.h>
#include <Wire.h>

const int RST = 8, DC = 9, CS = 10;
const char *const WORDS[] PROGMEM = {"flash", "table"};
int y1 = B101;

void setup() {
  String scenario = getenv("SCENARIO");
  digitalWrite(CS, HIGH);
  for (int pin = RST; pin <= SCK; pin++) pinMode(pin, OUTPUT);
  delay(2);
  digitalWrite(RST, HIGH);
  for (unsigned long start = micros(); micros() - start < 1100;) continue;

  if (scenario == "bang") drawEveryWay();
  if (scenario == "wire") overfillWire();
  if (scenario == "pwm") analogWrite(DC, 100);
  if (scenario == "crash") *(volatile int *)getenv("NOT SET") = 0;
  if (scenario == "mixed") drawWithUnitAndPointer();
  exit(0);
}

void loop() {}

void overfillWire() {
  Wire.begin();
  Wire.beginTransmission(0x3F);
  int accepted = 0;
  for (int i = 1; i <= 40; i++) accepted += Wire.write(i);
  Wire.endTransmission();
  Wire.beginTransmission(0x3E);
  Wire.write(0x11);  // Column 31
  Wire.write(0x0F);
  Wire.endTransmission(false);
  Wire.requestFrom(0x3F, 2);
  Wire.read();  // The dummy read
  analogWrite(5, 100);
  Serial.println(String("took ") + accepted + ", the last is " + Wire.read());
  Serial.print((const char *)pgm_read_word(&WORDS[1]));
  Serial.print(' ');
  Serial.print(-1, HEX);
  Serial.print(F(" "));
  Serial.println(y1 / 2.0, 0);
}
