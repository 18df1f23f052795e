#include "scene/slides/run-column.h"

#include "scene/panels/balance.h"
#include "scene/panels/linear-programs.h"
#include "scene/panels/run-list.h"
#include "scene/slides/slide-words.h"

#define UNIT 1.3
#define CAPTION_FONT 26.0
#define NAME_FONT 15.0
#define CARD_HEIGHT 240.0
#define PROGRAMS_HEIGHT 280.0
#define BALANCE_HEIGHT 172.0
#define GAP 10.0

static void
draw_name(MoatsScene *scene, MoatsBox box, const MoatsRun *run)
{
  g_autofree char *algorithm = moats_text_of_algorithm(run->algorithm);
  g_autofree char *instance = moats_text_new(MOATS_TEXT_PROSE, run->instance->name);
  g_autofree char *name = g_strjoin(" · ", algorithm, instance, NULL);
  moats_scene_add_paragraph(scene, box, NAME_FONT, name, scene->theme->muted);
}

/* Cuts an empty card off the bottom of a box, and returns the space on it. */
static MoatsBox
draw_card(MoatsScene *scene, MoatsBox *box, double height)
{
  box->y1 -= GAP;
  MoatsBox card = moats_box_take_bottom(box, height - GAP);
  moats_scene_add_box(
      scene, (MoatsBox){ card.x0 - GAP, card.y0 - GAP / 2, card.x1 + GAP, card.y1 + GAP / 2 }, 12,
      moats_fill(scene->theme->paper));
  box->y1 -= 1.5 * GAP;
  return card;
}

/* A run ends with its sets if they fit and are all that the lower bound needs, and otherwise with
 * the arc that is paid most. */
static void
draw_dual(MoatsScene *scene, MoatsBox *box, const MoatsDrawableRun *drawable,
          MoatsCloseUp *close_up, const MoatsPictureOptions *options)
{
  const MoatsRun *run = drawable->run;
  moats_draw_balance(scene, moats_box_take_bottom(box, BALANCE_HEIGHT), UNIT, drawable, NULL,
                     options);
  MoatsBox card = draw_card(scene, box, CARD_HEIGHT);
  if (moats_moment_at(run, options->position).phase != MOATS_PHASE_TREE ||
      !moats_run_overload_is(run, 1) || run->sets->len > moats_count_rows_in(card, UNIT)) {
    moats_close_up_draw(close_up, scene, card, UNIT, options);
    return;
  }
  g_autoptr(MoatsRunList) sets = moats_run_list_new(drawable, MOATS_LIST_SETS);
  moats_run_list_update(sets, options);
  moats_run_list_draw(sets, scene, card, UNIT, 0);
}

void
moats_draw_run_column(MoatsScene *scene, MoatsBox box, const MoatsDrawableRun *drawable,
                      MoatsCloseUp *close_up, const MoatsPictureOptions *options, const char *words)
{
  MoatsMoment moment = moats_moment_at(drawable->run, options->position);
  draw_name(scene, moats_box_take_bottom(&box, 1.6 * NAME_FONT), moment.run);
  if (moment.phase != MOATS_PHASE_START)
    draw_dual(scene, &box, drawable, close_up, options);
  else if (moment.run->solved)
    moats_draw_linear_programs(scene, draw_card(scene, &box, PROGRAMS_HEIGHT), 1.1 * UNIT,
                               moment.run, MOATS_NO_SUBJECT);
  moats_draw_step_words(scene, box, CAPTION_FONT, &moment, words);
}
