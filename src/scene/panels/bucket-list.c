#include "scene/panels/bucket-list.h"

#include "engine/state.h"
#include "model/number-text.h"
#include "narration/phrases.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/graph-layer.h"

#define FONT 14.0
#define GLYPH_WIDTH 28.0
#define ROW_HEIGHT 23.0
#define MOST_ROWS 40U

struct MoatsBucketList {
  MoatsRun *run;
  guint iteration; /* that `paid` was listed for */
  GArray *paid;    /* up to MOST_ROWS of the `n_paid` buckets */
  guint n_paid;
};

/* A cursor is the row that is drawn next. */
typedef struct {
  MoatsScene *scene;
  const MoatsMoment *moment;
  MoatsBox box;
  double unit;
  guint rows_left;
} Cursor;

MoatsBucketList *
moats_bucket_list_new(const MoatsRun *run)
{
  MoatsBucketList *self = g_new0(MoatsBucketList, 1);
  self->run = moats_run_ref(run);
  self->iteration = MOATS_NONE;
  return self;
}

void
moats_bucket_list_free(MoatsBucketList *self)
{
  g_clear_pointer(&self->paid, g_array_unref);
  moats_run_unref(self->run);
  g_free(self);
}

static MoatsBox
draw_text(const Cursor *cursor, const char *text, double x, MoatsPoint anchor, MoatsColour colour)
{
  return moats_scene_add_text(cursor->scene, text, (MoatsFont){ FONT * cursor->unit, 0 },
                              (MoatsPoint){ x, moats_box_centre(cursor->box).y }, anchor, colour);
}

static void
next_row(Cursor *cursor)
{
  cursor->box.y0 += ROW_HEIGHT * cursor->unit;
  cursor->box.y1 += ROW_HEIGHT * cursor->unit;
  cursor->rows_left--;
}

static void
draw_heading(Cursor *cursor, const char *heading, const char *remark)
{
  const MoatsTheme *theme = cursor->scene->theme;
  g_autofree char *strong = moats_text_new(MOATS_TEXT_STRONG, heading);
  cursor->scene->subject = MOATS_NO_SUBJECT;
  double end = draw_text(cursor, strong, cursor->box.x0, MOATS_ANCHOR_LEFT, theme->ink).x1;
  MoatsFont font = { FONT * cursor->unit, 0 };
  font.size *=
      CLAMP((cursor->box.x1 - end - font.size / 2) / moats_measure_text(remark, font).x, 0.5, 1);
  moats_scene_add_text(cursor->scene, remark, font,
                       (MoatsPoint){ cursor->box.x1, moats_box_centre(cursor->box).y },
                       MOATS_ANCHOR_RIGHT, theme->muted);
  next_row(cursor);
}

/* The word in the middle of the row is left out if the name and the amount need its space. */
static void
draw_arc(Cursor *cursor, guint arc, const char *word, const char *amount, MoatsColour colour)
{
  MoatsBox row = cursor->box;
  double gap = 8 * cursor->unit;
  g_autofree char *name = moats_text_of_arc(cursor->moment->run->instance, arc);
  double limit = draw_text(cursor, amount, row.x1, MOATS_ANCHOR_RIGHT, colour).x0 - gap;
  moats_scene_clip(cursor->scene, (MoatsBox){ row.x0, row.y0, limit, row.y1 });
  double end =
      draw_text(cursor, name, row.x0 + GLYPH_WIDTH * cursor->unit, MOATS_ANCHOR_LEFT, colour).x1;
  moats_scene_unclip(cursor->scene);

  double start = fmax(moats_mix(row.x0, row.x1, 0.42), end + gap);
  if (start + moats_measure_text(word, (MoatsFont){ FONT * cursor->unit, 0 }).x <= limit)
    draw_text(cursor, word, start, MOATS_ANCHOR_LEFT, cursor->scene->theme->muted);
  next_row(cursor);
}

static MoatsPoint
glyph_centre(const Cursor *cursor)
{
  return (MoatsPoint){ cursor->box.x0 + 10 * cursor->unit, moats_box_centre(cursor->box).y };
}

/* Returns rich text such as "0.6 of 3". */
static char *
describe_level(const MoatsMoment *moment, guint bucket)
{
  MoatsNarrator narrator = moats_narrator_start(moment->run);
  g_auto(MoatsNumber) level = { 0 };
  moats_moment_get_level(moment, bucket, &level);
  moats_say(&narrator, "%s of %s", moats_phrase_at(&narrator, moment, &level),
            moats_phrase_cost(&narrator, moats_bucket_arc(bucket)));
  return moats_narrator_finish(&narrator);
}

static void
draw_bucket(Cursor *cursor, guint bucket)
{
  const MoatsMoment *moment = cursor->moment;
  const MoatsRun *run = moment->run;
  guint arc = moats_bucket_arc(bucket), rate = moats_state_rate(run, moment->step - 1, bucket);
  MoatsBucketKind kind = moats_run_bucket_kind(run, bucket);
  g_autofree char *amount = describe_level(moment, bucket);
  g_autofree char *name =
      kind == MOATS_BUCKET_SINGLE ? g_strdup("") : moats_text_of_bucket_kind(kind);
  g_autofree char *word = rate > 1 ? g_strdup_printf("%s ×%u", name, rate) : g_strdup(name);

  cursor->scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, bucket };
  moats_draw_bucket(cursor->scene, glyph_centre(cursor), 19 * cursor->unit,
                    (MoatsBucketAppearance){ kind, moats_moment_fill(moment, bucket), 1 });
  draw_arc(cursor, arc, word, amount, cursor->scene->theme->ink);
}

static void
draw_start(Cursor *cursor)
{
  draw_heading(cursor, "Being paid", "nothing yet");
  if (cursor->moment->run->iterations->len > 0)
    draw_text(cursor, "Step forward to begin.", cursor->box.x0, MOATS_ANCHOR_LEFT,
              cursor->scene->theme->muted);
}

/* Lists only what this iteration pays or could buy, so as not to give away the answer to a question
 * about a later one. */
static void
draw_paid(MoatsBucketList *self, Cursor *cursor)
{
  guint iteration = cursor->moment->step;
  if (iteration != self->iteration) {
    g_clear_pointer(&self->paid, g_array_unref);
    self->paid = moats_state_list_paid(self->run, iteration - 1, MOST_ROWS, &self->n_paid);
    self->iteration = iteration;
  }
  gboolean grows = moats_run_grows(self->run, iteration);
  guint n_listed = grows ? self->n_paid : moats_run_iteration(self->run, iteration)->n_full;
  guint n_shown = MIN(MIN(self->paid->len, n_listed), cursor->rows_left - 1);
  g_autofree char *total = moats_count_to_display(n_listed);
  g_autofree char *remark =
      n_shown < n_listed
          ? g_strdup_printf(grows ? "the %u soonest full, of %s" : "%u of %s", n_shown, total)
          : g_strdup(grows ? "soonest full first" : "so no moat grows");
  const char *heading = cursor->moment->purchase > 0 ? "Just paid" : "Being paid";
  draw_heading(cursor, grows ? heading : "Full already", remark);
  for (guint i = 0; i < n_shown; i++)
    draw_bucket(cursor, moats_list_get(self->paid, i));
}

static void
draw_purchase(Cursor *cursor, guint iteration)
{
  const MoatsMoment *moment = cursor->moment;
  const MoatsTheme *theme = cursor->scene->theme;
  const MoatsInstance *instance = moment->run->instance;
  guint arc = moats_run_iteration(moment->run, iteration)->arc;
  gboolean tested = arc == moats_moment_arc(moment);
  guint step = tested && moats_verdict_progress(moment) < 0.5 ? moment->step - 1 : moment->step;
  MoatsArcState state = moats_state_of_arc(moment->run, step, arc);

  cursor->scene->subject = (MoatsSubject){ MOATS_PART_ARC, arc };
  if (tested)
    moats_scene_add_box(cursor->scene,
                        (MoatsBox){ cursor->box.x0 - 4 * cursor->unit, cursor->box.y0,
                                    cursor->box.x1 + 4 * cursor->unit, cursor->box.y1 },
                        5 * cursor->unit, moats_fill(moats_colour_fade(theme->notice, 0.25)));
  if (state != MOATS_ARC_BOUGHT)
    moats_draw_verdict_badge(cursor->scene, glyph_centre(cursor), 8.5 * cursor->unit,
                             state == MOATS_ARC_KEPT);
  static const char *const words[] = { "", "", "kept", "deleted" };
  g_autofree char *cost = moats_text_of_number(instance, &moats_instance_arc(instance, arc)->cost);
  draw_arc(cursor, arc, moment->phase == MOATS_PHASE_TREE ? "" : words[state], cost,
           state == MOATS_ARC_DELETED ? theme->muted : theme->ink);
}

/* The list scrolls so that the arc under test stays near its middle. */
static void
draw_bought(Cursor *cursor)
{
  guint n_iterations = cursor->moment->run->iterations->len;
  draw_heading(cursor, "Bought arcs", "last first");
  guint first =
      MAX(moats_moment_iteration(cursor->moment) + cursor->rows_left / 2, cursor->rows_left);
  for (guint iteration = MIN(first, n_iterations); iteration > 0 && cursor->rows_left > 0;
       iteration--)
    draw_purchase(cursor, iteration);
}

static void
draw_tree(Cursor *cursor)
{
  const MoatsRun *run = cursor->moment->run;
  guint n_kept = 0;
  for (guint iteration = 1; iteration <= run->iterations->len; iteration++)
    n_kept += moats_run_iteration(run, iteration)->kept;
  g_autofree char *kept = moats_count_to_display(n_kept);
  g_autofree char *remark = n_kept < cursor->rows_left
                                ? g_strdup("last bought first")
                                : g_strdup_printf("the last %u of %s", cursor->rows_left - 1, kept);
  draw_heading(cursor, "Arcs of the tree", remark);
  for (guint iteration = run->iterations->len; iteration > 0 && cursor->rows_left > 0; iteration--)
    if (moats_run_iteration(run, iteration)->kept)
      draw_purchase(cursor, iteration);
}

void
moats_bucket_list_draw(MoatsBucketList *self, MoatsScene *scene, MoatsBox box, double unit,
                       double position)
{
  MoatsMoment moment = moats_moment_at(self->run, position);
  double row = ROW_HEIGHT * unit;
  Cursor cursor = { scene,
                    &moment,
                    { box.x0, box.y0, box.x1, box.y0 + row },
                    unit,
                    (guint)fmax(moats_box_height(box) / row, 1) };
  if (moment.phase == MOATS_PHASE_START)
    draw_start(&cursor);
  else if (moment.phase == MOATS_PHASE_GROWTH)
    draw_paid(self, &cursor);
  else if (moment.phase == MOATS_PHASE_DELETE)
    draw_bought(&cursor);
  else
    draw_tree(&cursor);
}
