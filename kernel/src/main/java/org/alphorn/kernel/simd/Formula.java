package org.alphorn.kernel.simd;

/**
 * Straight-line arithmetic on one event. Equal formulas share their compiled code, so
 * implementations are enum constants or records.
 */
public interface Formula {
  /**
   * Reads from the operands and writes to them. All reads take effect before any write, provided
   * that a program's step shares its result's place with no operand but the first input.
   */
  void define(Operands operands);
}
