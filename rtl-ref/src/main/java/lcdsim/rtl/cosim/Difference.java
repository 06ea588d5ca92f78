package lcdsim.rtl.cosim;

import java.util.List;
import lcdsim.rtl.cosim.SampleLayout.Output;

/**
 * What a comparison has found.
 *
 * @param outputs those to look at, the most telling first
 * @param words the finding, where it is not simply that those outputs differ at that time
 */
record Difference(long time, List<Output> outputs, String words) {}
