#include "playback/fold.h"

#include "model/generate.h"

/* The folded figure looks like that of this k, with dots for the fifth w and the fourth z. */
#define SHOWN_K 7U
#define FOLDED_W 4U
#define FOLDED_Z 3U

MoatsGeometry *
moats_fold_bad_example(const MoatsInstance *instance)
{
  guint k = moats_recognize_bad_example(instance);
  if (k < MOATS_LEAST_FOLDED_K)
    return NULL;
  g_autoptr(MoatsInstance) model = moats_generate_bad_example(SHOWN_K, &instance->epsilon);
  g_autoptr(MoatsInstance) moved = moats_instance_copy(instance);
  guint8 *folded = g_new0(guint8, instance->vertices->len);
  guint first_w = instance->vertices->len - 2 * k;
  for (guint v = 0; v < instance->vertices->len; v++) {
    guint like = v;
    if (v >= first_w) {
      guint row = (v - first_w) / k, column = (v - first_w) % k;
      guint dots = row == 0 ? FOLDED_W : FOLDED_Z;
      guint shown = column < dots ? column : MAX(column + SHOWN_K, k + dots) - k;
      folded[v] = shown == dots;
      like = first_w + row * SHOWN_K + shown;
    }
    moats_instance_vertex(moved, v)->position = moats_instance_vertex(model, like)->position;
  }
  MoatsGeometry *geometry = moats_geometry_new(moved);
  geometry->folded = folded;
  return geometry;
}
