// The designs of SystemCDesigns.java in SystemC. The argument names one, and the output has a
// line for each delta cycle that changes one of its signals. No design depends on the order in
// which the processes of a delta cycle run, which SystemC leaves open.
#include <functional>
#include <iostream>
#include <memory>
#include <queue>
#include <string>
#include <systemc>

using namespace sc_core;
using Word = sc_signal<unsigned>;
using Wire = sc_signal<bool>;

static sc_time ns(double count) { return {count, SC_NS}; }

struct Top : sc_module {
  SC_HAS_PROCESS(Top);
  explicit Top(const sc_module_name &name) : sc_module(name) {}

  template <class... Signals> void show(Signals &...signals) {
    line = [&signals...] { ((std::cout << ' ' << signals.read()), ...); };
    SC_METHOD(print);
    (sensitive << ... << signals);
    dont_initialize();
  }

  void print() {
    std::cout << sc_time_stamp().value();
    line();
    std::cout << '\n';
  }

  std::function<void()> line;
};

struct Fifo : Top {
  SC_HAS_PROCESS(Fifo);
  Word sent, received;
  sc_event pushed, popped;
  std::queue<unsigned> items;

  explicit Fifo(const sc_module_name &name) : Top(name) {
    SC_THREAD(produce);
    SC_THREAD(consume);
    show(sent, received);
  }

  void produce() {
    for (unsigned item = 1; item <= 20; item++) {
      while (items.size() == 3) wait(popped);
      items.push(item);
      sent = item;
      pushed.notify(SC_ZERO_TIME);
      wait(ns(item % 8 == 0 ? 100 : 2));
    }
  }

  void consume() {
    wait(ns(1));
    for (;;) {
      while (items.empty()) wait(pushed);
      received = items.front();
      items.pop();
      popped.notify(SC_ZERO_TIME);
      wait(SC_ZERO_TIME);
      wait(ns(7.001));
    }
  }
};

struct FlipFlop : sc_module {
  SC_HAS_PROCESS(FlipFlop);
  sc_in<bool> clock, d;
  sc_out<bool> q;

  explicit FlipFlop(const sc_module_name &name) : sc_module(name) {
    SC_METHOD(latch);
    sensitive << clock.pos();
    dont_initialize();
  }

  void latch() { q = d.read(); }
};

struct Race : Top {
  SC_HAS_PROCESS(Race);
  Wire clock, late, first, inverse, safe, raced, glitch;
  FlipFlop source{"source"}, onTime{"onTime"}, skewed{"skewed"};

  explicit Race(const sc_module_name &name) : Top(name) {
    source.clock(clock), source.d(inverse), source.q(first);
    onTime.clock(clock), onTime.d(first), onTime.q(safe);
    skewed.clock(late), skewed.d(first), skewed.q(raced);
    SC_METHOD(gates);
    sensitive << clock << first << inverse;
    SC_THREAD(tick);
    show(clock, late, first, inverse, safe, raced, glitch);
  }

  void gates() {
    late = clock.read();
    inverse = !first;
    glitch = first && inverse;
  }

  void tick() {
    for (int edge = 0; edge < 12; edge++) {
      wait(ns(5));
      clock = !clock;
    }
  }
};

struct Driver : sc_module {
  SC_HAS_PROCESS(Driver);
  sc_inout_rv<4> bus;
  unsigned state;

  Driver(const sc_module_name &name, unsigned seed) : sc_module(name), state(seed) {
    SC_THREAD(drive);
  }

  void drive() {
    for (int turn = 0; turn < 40; turn++) {
      state = state * 1103515245 + 12345;
      sc_dt::sc_lv<4> levels;
      for (int bit = 0; bit < 4; bit++) levels[bit] = "01XZZZZZ"[(state >> (16 + 3 * bit)) & 7];
      bus = levels;
      wait(ns(1 + (state >> 30)));
    }
  }
};

struct ResolvedBus : Top {
  sc_signal_rv<4> bus{"bus", sc_dt::sc_lv<4>("ZZZZ")};
  Driver a{"a", 1}, b{"b", 2}, c{"c", 3};

  explicit ResolvedBus(const sc_module_name &name) : Top(name) {
    a.bus(bus), b.bus(bus), c.bus(bus);
    show(bus);
  }
};

struct Notifications : Top {
  SC_HAS_PROCESS(Notifications);
  Word step, deltas, heard, woken, timeouts;
  sc_event event;

  explicit Notifications(const sc_module_name &name) : Top(name) {
    SC_THREAD(notify);
    SC_THREAD(await);
    SC_METHOD(hear);
    sensitive << event;
    dont_initialize();
    show(step, deltas, heard, woken, timeouts);
  }

  // Each of the 125 sequences of three calls, and then three numbered delta cycles.
  void notify() {
    for (unsigned sequence = 0; sequence < 125; sequence++) {
      wait(ns(10));
      step = sequence;
      for (unsigned calls = sequence, i = 0; i < 3; i++, calls /= 5) {
        switch (calls % 5) {
        case 0: event.notify(); break;
        case 1: event.notify(SC_ZERO_TIME); break;
        case 2: event.notify(ns(2)); break;
        case 3: event.notify(ns(5)); break;
        default: event.cancel();
        }
      }
      for (unsigned delta = 1; delta <= 3; delta++) {
        deltas = delta;
        wait(SC_ZERO_TIME);
      }
    }
  }

  void await() {
    for (;;) {
      sc_time deadline = sc_time_stamp() + ns(13.001);
      wait(ns(13.001), event);
      Word &counter = sc_time_stamp() == deadline ? timeouts : woken;
      counter = counter + 1;
    }
  }

  void hear() { heard = heard + 1; }
};

struct Receiver : sc_module {
  SC_HAS_PROCESS(Receiver);
  sc_in<bool> clock, data;
  sc_out<unsigned> word;
  sc_out<bool> busy;
  Wire sampled;
  FlipFlop sampler{"sampler"};

  explicit Receiver(const sc_module_name &name) : sc_module(name) {
    sampler.clock(clock), sampler.d(data), sampler.q(sampled);
    SC_THREAD(receive);
  }

  void receive() {
    for (;;) {
      unsigned bits = 0;
      for (int bit = 0; bit < 8; bit++) {
        wait(clock.negedge_event());
        bits = bits << 1 | sampled;
      }
      word = bits;
      busy = true;
      wait(ns(bits));
      busy = false;
    }
  }
};

struct SerialLink : Top {
  SC_HAS_PROCESS(SerialLink);
  Wire clock, data, busy;
  Word word;
  Receiver receiver{"receiver"};

  explicit SerialLink(const sc_module_name &name) : Top(name) {
    receiver.clock(clock), receiver.data(data), receiver.word(word), receiver.busy(busy);
    SC_THREAD(send);
    show(clock, data, busy, word);
  }

  void send() {
    for (unsigned value : {0xA5, 0x01, 0x3C}) {
      while (busy || clock) wait(busy.value_changed_event() | clock.value_changed_event());
      for (int bit = 7; bit >= 0; bit--) {
        data = (value >> bit) & 1;
        wait(ns(4));
        clock = true;
        wait(ns(4));
        clock = false;
      }
      wait(ns(3));
    }
  }
};

static Top *design(const std::string &name) {
  if (name == "fifo") return new Fifo("top");
  if (name == "race") return new Race("top");
  if (name == "resolvedBus") return new ResolvedBus("top");
  if (name == "notifications") return new Notifications("top");
  if (name == "serialLink") return new SerialLink("top");
  return nullptr;
}

int sc_main(int argc, char *argv[]) {
  std::unique_ptr<Top> top(argc == 2 ? design(argv[1]) : nullptr);
  if (!top) return 2;
  sc_start(ns(1500));
  return 0;
}
