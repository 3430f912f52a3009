package org.titledex.input.statements;

/**
 * Whose a MARC record says that it is, which tells two libraries' records with one number apart.
 * Either part may be empty.
 *
 * @param numberer its 003
 * @param cataloguer its 040 $a
 */
public record RecordOrigin(String numberer, String cataloguer) {
  public boolean isEmpty() {
    return numberer.isEmpty() && cataloguer.isEmpty();
  }

  /** How the two show that they are different libraries'; empty if they do not. */
  public String differenceFrom(RecordOrigin later) {
    return numberer.isEmpty() || later.numberer.isEmpty()
        ? difference("040", cataloguer, later.cataloguer)
        : difference("003", numberer, later.numberer);
  }

  private static String difference(String tag, String earlier, String later) {
    return earlier.isEmpty() || later.isEmpty() || earlier.equalsIgnoreCase(later)
        ? ""
        : tag + " " + earlier + ", then " + later;
  }
}
