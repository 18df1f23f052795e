#include "model/lecture.h"

#include <string.h>

#define SAME_STEP 0.004 /* steps are kept to two decimals */

static void
forget_choices_from(MoatsInstance *self, MoatsAlgorithm algorithm, guint iteration)
{
  for (guint i = self->choices->len; i-- > 0;) {
    const MoatsChoice *choice = &g_array_index(self->choices, MoatsChoice, i);
    if (choice->algorithm == algorithm && choice->iteration >= iteration)
      g_array_remove_index(self->choices, i);
  }
}

void
moats_instance_choose(MoatsInstance *self, MoatsChoice choice)
{
  forget_choices_from(self, choice.algorithm, choice.iteration);
  guint place = self->choices->len;
  while (place > 0 &&
         g_array_index(self->choices, MoatsChoice, place - 1).iteration > choice.iteration)
    place--;
  g_array_insert_val(self->choices, place, choice);
}

void
moats_instance_forget_choices(MoatsInstance *self, MoatsAlgorithm algorithm)
{
  forget_choices_from(self, algorithm, 0);
}

guint
moats_instance_count_choices(const MoatsInstance *self, MoatsAlgorithm algorithm)
{
  guint count = 0;
  for (guint i = 0; i < self->choices->len; i++)
    count += g_array_index(self->choices, MoatsChoice, i).algorithm == algorithm;
  return count;
}

guint
moats_instance_find_bookmark(const MoatsInstance *self, MoatsAlgorithm algorithm, double step)
{
  for (guint i = 0; i < self->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(self, i);
    if (bookmark->algorithm == algorithm && fabs(bookmark->step - step) < SAME_STEP)
      return i;
  }
  return MOATS_NONE;
}

static guint
find_place(const MoatsInstance *self, MoatsAlgorithm algorithm, double step)
{
  guint place = self->tour->len;
  for (guint i = 0; i < self->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(self, i);
    if (bookmark->algorithm == algorithm && bookmark->step > step)
      return i;
    if (bookmark->algorithm == algorithm)
      place = i + 1;
  }
  return place;
}

void
moats_instance_set_bookmark(MoatsInstance *self, MoatsAlgorithm algorithm, double step,
                            const char *caption)
{
  MoatsBookmark bookmark = { algorithm, step, g_ref_string_new(caption) };
  guint place = moats_instance_find_bookmark(self, algorithm, step);
  if (place != MOATS_NONE)
    g_array_remove_index(self->tour, place);
  else
    place = find_place(self, algorithm, step);
  g_array_insert_val(self->tour, place, bookmark);
}

gboolean
moats_instance_shares_tour(const MoatsInstance *self, const MoatsInstance *other)
{
  gboolean same = self->tour->len == other->tour->len;
  for (guint i = 0; same && i < self->tour->len; i++)
    same = moats_instance_bookmark(self, i)->caption == moats_instance_bookmark(other, i)->caption;
  return same;
}

static gboolean
have_same_choices(const MoatsInstance *self, const MoatsInstance *other)
{
  return self->choices->len == other->choices->len &&
         (self->choices->len == 0 || memcmp(self->choices->data, other->choices->data,
                                            self->choices->len * sizeof(MoatsChoice)) == 0);
}

gboolean
moats_instance_has_same_runs(const MoatsInstance *self, const MoatsInstance *other)
{
  gboolean same = self->root == other->root && self->vertices->len == other->vertices->len &&
                  self->arcs->len == other->arcs->len && have_same_choices(self, other);
  for (guint v = 0; same && v < self->vertices->len; v++) {
    const MoatsVertex *ours = moats_instance_vertex(self, v),
                      *theirs = moats_instance_vertex(other, v);
    same = ours->terminal == theirs->terminal && g_str_equal(ours->id, theirs->id);
  }
  for (guint a = 0; same && a < self->arcs->len; a++) {
    const MoatsArc *ours = moats_instance_arc(self, a), *theirs = moats_instance_arc(other, a);
    same = ours->tail == theirs->tail && ours->head == theirs->head &&
           moats_number_compare(&ours->cost, &theirs->cost) == 0;
  }
  return same;
}
