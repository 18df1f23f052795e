#include "scene/proof/sheet.h"

#include <math.h>

static const struct {
  const char *name, *title;
  double seconds;
} sheets[MOATS_N_SHEETS] = {
  { "paid", "Who pays for the tree?", 0.4 },   { "charges", "A terminal for each killer arc", 0.7 },
  { "contracted", "Contract to H", 1.5 },      { "auxiliary", "Add the auxiliary arcs", 0.6 },
  { "levels", "The shortest-path tree", 1.5 }, { "paste", "Cut and paste", 2 },
  { "tokens", "Hand out the tokens", 2.2 },    { "minor", "The minor G′", 1.3 },
  { "chain", "Add it all up", 0.7 },           { "optimum", "How good is this tree?", 0.3 },
};

const char *
moats_sheet_name(MoatsSheet sheet)
{
  return sheets[sheet].name;
}

gboolean
moats_sheet_from_name(const char *name, MoatsSheet *sheet)
{
  for (guint i = 0; i < MOATS_N_SHEETS; i++)
    if (g_str_equal(name, sheets[i].name)) {
      *sheet = (MoatsSheet)i;
      return TRUE;
    }
  return FALSE;
}

const char *
moats_sheet_title(MoatsSheet sheet)
{
  return sheets[sheet].title;
}

double
moats_sheet_seconds(MoatsSheet sheet)
{
  return sheets[sheet].seconds;
}

MoatsSheet
moats_sheet_at(double place)
{
  return (MoatsSheet)ceil(place);
}
