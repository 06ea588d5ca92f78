package lcdsim.input.log;

import java.util.List;
import lcdsim.input.code.TransferPlayer;
import lcdsim.io.TextLines;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** I2C traffic that an analyser has decoded. The address tells commands from data. */
public final class I2cExport extends LogInput {
  private static final String KIND = "a decoded export";

  /** How one tool writes the events. */
  interface Layout {
    boolean hasTimes();

    void play(String line, I2cReplay replay);
  }

  private final Layout layout;
  private @Nullable I2cReplay replay;

  private I2cExport(TextLines lines, Setup setup, Layout layout) {
    super(lines, setup, KIND);
    this.layout = layout;
  }

  /** Whether text that begins with these lines is an analyser's results, of I2C or not. */
  public static boolean beginsLikeIt(List<String> head) {
    return SigrokI2cText.beginsLikeIt(head) || SaleaeI2cTable.find(head) != null;
  }

  /** The head is the file's first lines, for which {@link #beginsLikeIt} holds. */
  public static I2cExport open(TextLines lines, List<String> head, Options options) {
    Layout layout = new SigrokI2cText();
    SaleaeI2cTable table = SaleaeI2cTable.find(head);
    if (table != null) {
      table.requireI2c(lines.source());
      layout = table;
    }
    Setup setup = TransferPlayer.setup(lines.source(), KIND, options);
    TransferPlayer.requireI2c(setup, lines.source(), options);
    return new I2cExport(lines, setup, layout);
  }

  @Override
  boolean showsWaits() {
    return layout.hasTimes();
  }

  @Override
  void play(String line, TransferPlayer transfers, Session session) {
    if (replay == null) {
      replay = new I2cReplay(transfers, session);
    }
    layout.play(line, replay);
  }
}
