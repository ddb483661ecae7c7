package org.forebay.cli.internal.report;

/**
 * The palette of Okabe and Ito, "Color Universal Design", without its yellow, which is faint on
 * paper. Series take the colours in this order.
 */
enum Colour {
  BLUE("#0072b2"),
  ORANGE("#e69f00"),
  GREEN("#009e73"),
  PURPLE("#cc79a7"),
  SKY("#56b4e9"),
  RED("#d55e00"),
  BLACK("#222222"),
  GREY("#8a8f98");

  private final String hex;

  Colour(String hex) {
    this.hex = hex;
  }

  static Colour number(int index) {
    return values()[index % values().length];
  }

  String hex() {
    return hex;
  }
}
