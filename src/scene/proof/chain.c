#include "scene/proof/chain.h"

#include <string.h>

#include "model/number-text.h"
#include "narration/phrases.h"

#define N_ROWS 4
#define DESIGN_WIDTH 860.0
#define ROW_HEIGHT 124.0
#define MARGIN 36.0
#define TERM_WIDTH 235.0
#define BAR_HEIGHT 30.0
#define TERM_FONT 29.0
#define VALUE_FONT 23.0
#define REASON_FONT 19.0
#define DIGITS 4

typedef struct {
  const char *term, *reason;
  const char *calculation; /* rich text, or NULL while the value is not known */
  double value;
} Row;

static const char *
phrase_double(MoatsNarrator *narrator, double value)
{
  g_autofree char *digits = moats_double_to_display(value, DIGITS);
  return moats_phrase_styled(narrator, MOATS_TEXT_MATH, digits);
}

static gboolean
is_shown_exactly(MoatsNarrator *narrator, const MoatsNumber *number)
{
  return strstr(moats_phrase_number(narrator, number), "≈") == NULL;
}

static void
set_product(MoatsNarrator *narrator, Row *row, const MoatsRational *factor,
            const MoatsNumber *number)
{
  g_auto(MoatsNumber) product = { 0 };
  moats_number_scale(&product, number, factor);
  row->value = moats_number_to_double(&product);
  const char *alpha = moats_phrase_rational(narrator, factor);
  if (is_shown_exactly(narrator, number) && is_shown_exactly(narrator, &product))
    row->calculation = moats_phrase(
        narrator, moats_number_has_epsilon(number) ? "%s · (%s) = %s" : "%s · %s = %s", alpha,
        moats_phrase_number(narrator, number), moats_phrase_rounded(narrator, &product));
  else
    row->calculation = moats_phrase(narrator, "%s · %s ≈ %s", alpha,
                                    phrase_double(narrator, moats_number_to_double(number)),
                                    phrase_double(narrator, row->value));
}

static void
list_rows(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams, const MoatsBound *bound,
          Row *rows)
{
  const MoatsRun *run = narrator->run;
  rows[0] = (Row){ "cost", "Each arc of the tree was paid in full by the bucket that bought it.",
                   moats_phrase_rounded(narrator, &run->cost), moats_number_to_double(&run->cost) };
  rows[1] =
      (Row){ "≤ α · dual", "No iteration gave the tree more than α payments per moat, on average.",
             NULL, 0 };
  rows[2] = (Row){ "≤ 2α · LP",
                   moats_algorithm_info(run->algorithm)->has_two_buckets
                       ? "No arc took more than twice its cost, so half the dual is feasible."
                       : "No arc took more than its cost, so here even α · LP would do.",
                   NULL, 0 };
  rows[3] = (Row){ "≤ 2α · optimum", "Every tree is a solution of the LP.", NULL, 0 };

  g_auto(MoatsRational) twice = { 0 };
  moats_rational_add(&twice, &diagrams->alpha, &diagrams->alpha);
  set_product(narrator, &rows[1], &diagrams->alpha, &run->dual);
  if (bound != NULL && bound->lp_solved) {
    rows[2].value = moats_rational_to_double(&twice) * bound->lp;
    rows[2].calculation = moats_phrase(
        narrator, "%s · %s ≈ %s, in floating point", moats_phrase_rational(narrator, &twice),
        phrase_double(narrator, bound->lp), phrase_double(narrator, rows[2].value));
  }
  if (bound != NULL && bound->proved_optimal)
    set_product(narrator, &rows[3], &twice, &bound->cost);
}

static void
draw_row(MoatsScene *scene, MoatsBox box, double unit, const Row *row, double length,
         MoatsColour colour)
{
  const MoatsTheme *theme = scene->theme;
  double left = box.x0 + TERM_WIDTH * unit, top = box.y0 + 40 * unit,
         bottom = top + BAR_HEIGHT * unit;
  gboolean known = row->calculation != NULL;
  g_autofree char *term = moats_text_new(MOATS_TEXT_STRONG, row->term);
  moats_scene_add_text(scene, term, (MoatsFont){ TERM_FONT * unit, 0 },
                       (MoatsPoint){ left - 16 * unit, (top + bottom) / 2 }, MOATS_ANCHOR_RIGHT,
                       theme->ink);
  moats_scene_add_paragraph(scene, (MoatsBox){ left, box.y0 + 4 * unit, box.x1, top },
                            VALUE_FONT * unit, known ? row->calculation : "not known yet",
                            known ? theme->ink : theme->muted);
  double right = known ? moats_mix(left + unit, box.x1, length) : box.x1;
  moats_scene_add_box(scene, (MoatsBox){ left, top, right, bottom }, 5 * unit,
                      known ? moats_fill(colour) : (MoatsPen){ theme->idle_arc, 1.4 * unit, TRUE });
  moats_scene_add_paragraph(scene,
                            (MoatsBox){ left, bottom + 4 * unit, box.x1, box.y1 - 14 * unit },
                            REASON_FONT * unit, row->reason, theme->muted);
}

void
moats_draw_chain(MoatsScene *scene, MoatsBox box, const MoatsProofDiagrams *diagrams,
                 const MoatsBound *bound, double progress)
{
  MoatsNarrator narrator = moats_narrator_start(diagrams->drawable->run);
  Row rows[N_ROWS];
  list_rows(&narrator, diagrams, bound, rows);
  double longest = G_MINDOUBLE;
  for (guint i = 0; i < N_ROWS; i++)
    longest = fmax(longest, rows[i].value);

  double unit = fmin(moats_box_width(box) / DESIGN_WIDTH,
                     moats_box_height(box) / (N_ROWS * ROW_HEIGHT + MARGIN / 2));
  double top = moats_box_centre(box).y - N_ROWS * ROW_HEIGHT * unit / 2 + MARGIN * unit / 4;
  const MoatsTheme *theme = scene->theme;
  scene->subject = MOATS_NO_SUBJECT;
  for (guint i = 0; i < N_ROWS; i++) {
    MoatsBox row_box = { box.x0 + MARGIN * unit / 2, top + i * ROW_HEIGHT * unit,
                         box.x1 - MARGIN * unit, top + (i + 1) * ROW_HEIGHT * unit };
    draw_row(scene, row_box, unit, &rows[i], moats_ease(progress, 0, 1) * rows[i].value / longest,
             i == 0 ? theme->ink : moats_theme_tint(theme, theme->accent, 1.2 - 0.2 * i));
  }
  /* The narrator says nothing here, but it owns the phrases of the rows. */
  g_free(moats_narrator_finish(&narrator));
}
