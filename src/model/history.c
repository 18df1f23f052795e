#include "model/history.h"

#define MOST_BYTES ((gsize)256 << 20)
#define FEWEST_KEPT 4

/* Serial numbers are never reused. `work` is the serial of the latest MOATS_CHANGE_WORK. */
typedef struct {
  MoatsInstance *instance;
  guint serial, work;
} Revision;

struct MoatsHistory {
  GArray *revisions;
  guint current;
  guint last_serial;
  guint saved_serial, saved_work;
};

static void
clear_revision(gpointer revision)
{
  moats_instance_unref(((Revision *)revision)->instance);
}

static const Revision *
get_revision(const MoatsHistory *self, guint index)
{
  return &g_array_index(self->revisions, Revision, index);
}

MoatsHistory *
moats_history_new(const MoatsInstance *instance)
{
  MoatsHistory *self = g_new0(MoatsHistory, 1);
  self->revisions = g_array_new(FALSE, FALSE, sizeof(Revision));
  g_array_set_clear_func(self->revisions, clear_revision);
  Revision first = { .instance = moats_instance_ref(instance) };
  g_array_append_val(self->revisions, first);
  return self;
}

void
moats_history_free(MoatsHistory *self)
{
  g_array_unref(self->revisions);
  g_free(self);
}

const MoatsInstance *
moats_history_get(const MoatsHistory *self)
{
  return get_revision(self, self->current)->instance;
}

/* Each revision is a whole copy of the instance. The current revision must be the last. */
static void
forget_oldest(MoatsHistory *self)
{
  gsize bytes = 0;
  guint n_kept = 0;
  for (; n_kept < self->revisions->len; n_kept++) {
    const MoatsInstance *kept = get_revision(self, self->current - n_kept)->instance;
    bytes += kept->vertices->len * sizeof(MoatsVertex) + kept->arcs->len * sizeof(MoatsArc);
    if (bytes > MOST_BYTES && n_kept >= FEWEST_KEPT)
      break;
  }
  g_array_remove_range(self->revisions, 0, self->revisions->len - n_kept);
  self->current = n_kept - 1;
}

void
moats_history_push(MoatsHistory *self, const MoatsInstance *instance, MoatsChange change)
{
  guint serial = ++self->last_serial;
  Revision revision = { moats_instance_ref(instance), serial,
                        change == MOATS_CHANGE_WORK ? serial
                                                    : get_revision(self, self->current)->work };
  g_array_set_size(self->revisions, ++self->current);
  g_array_append_val(self->revisions, revision);
  forget_oldest(self);
}

void
moats_history_replace_last(MoatsHistory *self, const MoatsInstance *instance)
{
  g_return_if_fail(self->current > 0);
  self->current--;
  moats_history_push(self, instance, MOATS_CHANGE_WORK);
}

void
moats_history_discard_last(MoatsHistory *self)
{
  g_return_if_fail(self->current > 0);
  g_array_set_size(self->revisions, self->current--);
}

gboolean
moats_history_can_move(const MoatsHistory *self, int direction)
{
  return self->current + (guint)direction < self->revisions->len;
}

void
moats_history_move(MoatsHistory *self, int direction)
{
  g_return_if_fail(moats_history_can_move(self, direction));
  self->current += (guint)direction;
}

void
moats_history_return_to(MoatsHistory *self, const MoatsInstance *instance)
{
  for (guint i = 0; i < self->revisions->len; i++)
    if (get_revision(self, i)->instance == instance) {
      self->current = i;
      return;
    }
  moats_history_push(self, instance, MOATS_CHANGE_WORK);
}

void
moats_history_mark_saved(MoatsHistory *self, const MoatsInstance *instance)
{
  self->saved_serial = self->saved_work = MOATS_NONE;
  for (guint i = 0; i < self->revisions->len; i++)
    if (get_revision(self, i)->instance == instance) {
      self->saved_serial = get_revision(self, i)->serial;
      self->saved_work = get_revision(self, i)->work;
    }
}

gboolean
moats_history_is_saved(const MoatsHistory *self, gboolean choices_count)
{
  const Revision *revision = get_revision(self, self->current);
  return choices_count ? revision->serial == self->saved_serial
                       : revision->work == self->saved_work;
}
