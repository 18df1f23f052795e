#include "scene/panels/linear-programs.h"

/* The programs are laid out in this many units, and shrink together to fit. */
#define WIDTH 288.0
#define ROW 57.0
#define FOOTNOTE_ROW 20.0
#define CONSTRAINT_COLUMN 126.0
#define FONT 15.5
#define SMALL_FONT 12.0

typedef struct {
  const char *name;
  const char *aim, *index, *objective;
  const char *range, *constraint, *scope;
} Program;

/* Indices, ranges and scopes are captions, with mathematics between dollar signs. */
static const Program programs[] = {
  { "Primal", "min", "$e$", "c(e)\u2009x_e", "$e$ enters $S$", "x_e ≥ 1", "for each set $S$" },
  { "Dual", "max", "$S$", "y_S", "$S$: $e$ enters $S$", "y_S ≤ c(e)", "for each arc $e$" },
  { "Doubled dual", "max", "$S$", "y_S", "$S$: $e$ enters $S$", "y_S ≤ 2·c(e)",
    "for each arc $e$" },
};

static MoatsBox
draw_small(MoatsScene *scene, const char *caption, double unit, MoatsPoint at, MoatsPoint anchor,
           MoatsColour colour)
{
  g_autofree char *text = moats_text_of_caption(caption);
  return moats_scene_add_text(scene, text, (MoatsFont){ SMALL_FONT * unit, 0 }, at, anchor, colour);
}

/* `at` is the middle of the sign. */
static void
draw_sum(MoatsScene *scene, MoatsPoint at, double unit, const char *range, const char *term)
{
  MoatsColour ink = scene->theme->ink;
  g_autofree char *sign = moats_text_of_formula("∑");
  g_autofree char *text = moats_text_of_formula(term);
  moats_scene_add_text(scene, sign, (MoatsFont){ 1.35 * FONT * unit, 0 }, at, MOATS_ANCHOR_CENTRE,
                       ink);
  draw_small(scene, range, 0.92 * unit, (MoatsPoint){ at.x, at.y + 17 * unit }, MOATS_ANCHOR_CENTRE,
             ink);
  moats_scene_add_text(scene, text, (MoatsFont){ FONT * unit, 0 },
                       (MoatsPoint){ at.x + 11 * unit, at.y }, MOATS_ANCHOR_LEFT, ink);
}

static void
draw_program(MoatsScene *scene, const Program *program, MoatsBox row, double unit, gboolean lit)
{
  const MoatsTheme *theme = scene->theme;
  double heading = row.y0 + 9 * unit, line = row.y0 + 28 * unit,
         divide = row.x0 + CONSTRAINT_COLUMN * unit;
  if (lit)
    moats_scene_add_box(scene, (MoatsBox){ divide, row.y0, row.x1, row.y1 - 2 * unit }, 6 * unit,
                        moats_fill(moats_theme_tint(theme, theme->ink, 0.13)));
  g_autofree char *name = moats_text_new(MOATS_TEXT_STRONG, program->name);
  moats_scene_add_text(scene, name, (MoatsFont){ 1.1 * SMALL_FONT * unit, 0 },
                       (MoatsPoint){ row.x0, heading }, MOATS_ANCHOR_LEFT, theme->accent);
  moats_scene_add_text(scene, program->aim, (MoatsFont){ FONT * unit, 0 },
                       (MoatsPoint){ row.x0, line }, MOATS_ANCHOR_LEFT, theme->ink);
  draw_sum(scene, (MoatsPoint){ row.x0 + 46 * unit, line }, unit, program->index,
           program->objective);
  draw_small(scene, program->scope, unit, (MoatsPoint){ divide + 6 * unit, heading },
             MOATS_ANCHOR_LEFT, theme->muted);
  draw_sum(scene, (MoatsPoint){ divide + 46 * unit, line }, unit, program->range,
           program->constraint);
}

void
moats_draw_linear_programs(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                           MoatsSubject pointed)
{
  guint n_programs = G_N_ELEMENTS(programs), lit = MOATS_NONE;
  if (pointed.part == MOATS_PART_SET || pointed.part == MOATS_PART_MOAT)
    lit = 0;
  else if (pointed.part == MOATS_PART_ARC)
    lit = moats_algorithm_info(run->algorithm)->has_two_buckets ? 2 : 1;
  unit = fmin(unit, fmin(moats_box_width(box) / WIDTH,
                         moats_box_height(box) / (n_programs * ROW + FOOTNOTE_ROW)));
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_clip(scene, box);
  for (guint i = 0; i < n_programs; i++)
    draw_program(
        scene, &programs[i],
        (MoatsBox){ box.x0, box.y0 + i * ROW * unit, box.x1, box.y0 + (i + 1) * ROW * unit }, unit,
        i == lit);
  draw_small(scene, "$x, y ≥ 0$; $S$ has a terminal, but not the root", unit,
             (MoatsPoint){ box.x0, box.y0 + (n_programs * ROW + FOOTNOTE_ROW / 2) * unit },
             MOATS_ANCHOR_LEFT, scene->theme->muted);
  moats_scene_unclip(scene);
}
