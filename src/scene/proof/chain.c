#include "scene/proof/chain.h"

#include <string.h>

#include "model/number-text.h"
#include "narration/phrases.h"
#include "paint/easing.h"
#include "scene/panels/fitted-text.h"

#define N_LINKS 4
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
  const char *working; /* rich; NULL while it is not known */
  double value;
} Link;

static const char *
phrase_double(MoatsNarrator *narrator, double value)
{
  g_autofree char *digits = moats_double_to_display(value, DIGITS);
  return moats_phrase_take(narrator, moats_text_new(MOATS_TEXT_MATH, digits));
}

static gboolean
is_shown_exactly(MoatsNarrator *narrator, const MoatsNumber *number)
{
  return strstr(moats_phrase_number(narrator, number), "≈") == NULL;
}

static void
work_out(MoatsNarrator *narrator, Link *link, const MoatsRational *factor,
         const MoatsNumber *number)
{
  g_auto(MoatsNumber) product = { 0 };
  moats_number_scale(&product, number, factor);
  link->value = moats_number_to_double(&product);
  const char *alpha = moats_phrase_number(narrator, &(MoatsNumber){ .value = *factor });
  if (is_shown_exactly(narrator, number) && is_shown_exactly(narrator, &product))
    link->working = moats_phrase(
        narrator, moats_number_has_epsilon(number) ? "%s · (%s) = %s" : "%s · %s = %s", alpha,
        moats_phrase_number(narrator, number), moats_phrase_rounded(narrator, &product));
  else
    link->working = moats_phrase(narrator, "%s · %s ≈ %s", alpha,
                                 phrase_double(narrator, moats_number_to_double(number)),
                                 phrase_double(narrator, link->value));
}

static void
list_links(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams, const MoatsBound *bound,
           Link *links)
{
  const MoatsRun *run = narrator->run;
  links[0] =
      (Link){ "cost", "Each arc of the tree was paid in full by the bucket that bought it.",
              moats_phrase_rounded(narrator, &run->cost), moats_number_to_double(&run->cost) };
  links[1] =
      (Link){ "≤ α · dual", "No iteration gave the tree more than α payments per moat, on average.",
              NULL, 0 };
  links[2] = (Link){ "≤ 2α · LP",
                     moats_algorithm_info(run->algorithm)->has_two_buckets
                         ? "No arc took more than twice its cost, so half the dual is feasible."
                         : "No arc took more than its cost, so here even α · LP would do.",
                     NULL, 0 };
  links[3] = (Link){ "≤ 2α · optimum", "Every tree is a solution of the LP.", NULL, 0 };

  g_auto(MoatsRational) twice = { 0 };
  moats_rational_add(&twice, &diagrams->alpha, &diagrams->alpha);
  work_out(narrator, &links[1], &diagrams->alpha, &run->dual);
  if (bound != NULL && bound->lp_solved) {
    links[2].value = moats_rational_to_double(&twice) * bound->lp;
    links[2].working =
        moats_phrase(narrator, "%s · %s ≈ %s, in floating point",
                     moats_phrase_number(narrator, &(MoatsNumber){ .value = twice }),
                     phrase_double(narrator, bound->lp), phrase_double(narrator, links[2].value));
  }
  if (bound != NULL && bound->proved_optimal)
    work_out(narrator, &links[3], &twice, &bound->cost);
}

static void
draw_link(MoatsScene *scene, MoatsBox row, double unit, const Link *link, double length,
          MoatsColour colour)
{
  const MoatsTheme *theme = scene->theme;
  double left = row.x0 + TERM_WIDTH * unit, top = row.y0 + 40 * unit,
         bottom = top + BAR_HEIGHT * unit;
  g_autofree char *term = moats_text_new(MOATS_TEXT_STRONG, link->term);
  moats_scene_add_text(scene, term, (MoatsFont){ TERM_FONT * unit, 0 },
                       (MoatsPoint){ left - 16 * unit, (top + bottom) / 2 }, MOATS_ANCHOR_RIGHT,
                       theme->ink);
  moats_draw_fitted_text(scene, (MoatsBox){ left, row.y0 + 4 * unit, row.x1, top },
                         VALUE_FONT * unit, link->working != NULL ? link->working : "not known yet",
                         link->working != NULL ? theme->ink : theme->muted);
  if (link->working != NULL)
    moats_scene_add_box(scene,
                        (MoatsBox){ left, top, moats_mix(left + unit, row.x1, length), bottom },
                        5 * unit, moats_fill(colour));
  else
    moats_scene_add_box(scene, (MoatsBox){ left, top, row.x1, bottom }, 5 * unit,
                        (MoatsPen){ theme->idle_arc, 1.4 * unit, TRUE });
  moats_draw_fitted_text(scene, (MoatsBox){ left, bottom + 4 * unit, row.x1, row.y1 - 14 * unit },
                         REASON_FONT * unit, link->reason, theme->muted);
}

void
moats_draw_chain(MoatsScene *scene, MoatsBox box, const MoatsProofDiagrams *diagrams,
                 const MoatsBound *bound, double progress)
{
  MoatsNarrator narrator = moats_narrator_start(diagrams->drawable->run);
  Link links[N_LINKS];
  list_links(&narrator, diagrams, bound, links);
  double longest = G_MINDOUBLE;
  for (guint i = 0; i < N_LINKS; i++)
    longest = fmax(longest, links[i].value);

  double unit = fmin(moats_box_width(box) / DESIGN_WIDTH,
                     moats_box_height(box) / (N_LINKS * ROW_HEIGHT + MARGIN / 2));
  double top = moats_box_centre(box).y - N_LINKS * ROW_HEIGHT * unit / 2 + MARGIN * unit / 4;
  const MoatsTheme *theme = scene->theme;
  scene->subject = MOATS_NO_SUBJECT;
  for (guint i = 0; i < N_LINKS; i++) {
    MoatsBox row = { box.x0 + MARGIN * unit / 2, top + i * ROW_HEIGHT * unit,
                     box.x1 - MARGIN * unit, top + (i + 1) * ROW_HEIGHT * unit };
    draw_link(scene, row, unit, &links[i], moats_ease(progress, 0, 1) * links[i].value / longest,
              i == 0 ? theme->ink : moats_theme_tint(theme, theme->accent, 1.2 - 0.2 * i));
  }
  g_free(moats_narrator_finish(&narrator));
}
