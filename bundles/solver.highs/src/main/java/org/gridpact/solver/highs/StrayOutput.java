package org.gridpact.solver.highs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * HiGHS 1.12 prints a debugging line to C's standard output, whatever its options say, each time
 * that it repairs an incumbent. That would corrupt a plan written there, so the extracted copy of
 * the library is changed in one place. The macOS library is signed, and stays as it is.
 */
final class StrayOutput {
  static final String LINE = "HighsMipSolverData::transformNewIntegerFeasibleSolution tmpSolver";

  // The layout of a 64-bit ELF file.
  private static final int SECTIONS_AT = 0x28;
  private static final int SECTION_COUNT_AT = 0x3c;
  private static final int SECTION_BYTES = 64;
  private static final int TYPE_AT = 4;
  private static final int OFFSET_AT = 24;
  private static final int SIZE_AT = 32;
  private static final int LINK_AT = 40;
  private static final int DYNAMIC_SYMBOLS = 11;
  private static final int SYMBOL_BYTES = 24;

  private StrayOutput() {}

  static void silence(String platform, byte[] library) {
    String text = new String(library, StandardCharsets.ISO_8859_1);
    int line = text.indexOf(LINE);
    if (line >= 0 && platform.startsWith("win32")) {
      library[line] = 0;
    } else if (line >= 0 && platform.startsWith("linux")) {
      // Here the compiler made it a call of puts, which would still end an empty line.
      renameImport(ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN), text, "puts", "strlen");
    }
  }

  /** Makes the library call another function that it imports in place of one. */
  private static void renameImport(ByteBuffer elf, String text, String from, String to) {
    int sections = (int) elf.getLong(SECTIONS_AT);
    for (int k = 0; k < elf.getShort(SECTION_COUNT_AT); k++) {
      int section = sections + k * SECTION_BYTES;
      if (elf.getInt(section + TYPE_AT) != DYNAMIC_SYMBOLS) {
        continue;
      }
      int names =
          (int) elf.getLong(sections + elf.getInt(section + LINK_AT) * SECTION_BYTES + OFFSET_AT);
      int first = (int) elf.getLong(section + OFFSET_AT);
      int end = first + (int) elf.getLong(section + SIZE_AT);
      for (int symbol = first; symbol < end; symbol += SYMBOL_BYTES) {
        if (text.startsWith(from + '\0', names + elf.getInt(symbol))) {
          elf.putInt(symbol, text.indexOf(to + '\0', names) - names);
        }
      }
    }
  }
}
