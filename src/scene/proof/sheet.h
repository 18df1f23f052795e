/* The proof is told on sheets, which the window calls stages. A place among them is a number like a
 * position on the timeline: 2 is the third sheet, and 1.5 is half way through the change to it. */
#pragma once

#include <glib.h>

typedef enum {
  MOATS_SHEET_PAID,
  MOATS_SHEET_CHARGES,
  MOATS_SHEET_CONTRACTED,
  MOATS_SHEET_AUXILIARY,
  MOATS_SHEET_LEVELS,
  MOATS_SHEET_PASTE,
  MOATS_SHEET_TOKENS,
  MOATS_SHEET_MINOR,
  MOATS_SHEET_CHAIN,
  MOATS_SHEET_OPTIMUM,
} MoatsSheet;

#define MOATS_N_SHEETS (MOATS_SHEET_OPTIMUM + 1)

/* The sheets before this one are about one iteration, and the others about the whole run. */
#define MOATS_N_DIAGRAMS MOATS_SHEET_CHAIN

/* As commands and actions call it. */
const char *moats_sheet_name(MoatsSheet sheet);
gboolean moats_sheet_from_name(const char *name, MoatsSheet *sheet);

const char *moats_sheet_title(MoatsSheet sheet);

/* How long the change to a sheet takes. */
double moats_sheet_seconds(MoatsSheet sheet);

/* The sheet that is showing or coming. */
MoatsSheet moats_sheet_at(double place);
