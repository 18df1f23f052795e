#include "paint/digest.h"

#include <string.h>

static void
add_number(MoatsDigest *digest, double number)
{
  guint64 bits;
  memcpy(&bits, &number, sizeof bits);
  moats_digest_add(digest, bits);
}

MoatsDigest
moats_digest_paper(const MoatsScene *scene)
{
  MoatsDigest digest = 0;
  moats_digest_add(&digest, (guintptr)scene->theme);
  return digest;
}

MoatsDigest
moats_digest_shape(const MoatsScene *scene, const MoatsShape *shape)
{
  MoatsPen pen = shape->pen;
  const double numbers[] = { 1 + shape->kind,  shape->n_points,  shape->radius,    pen.width,
                             pen.dashed,       pen.colour.red,   pen.colour.green, pen.colour.blue,
                             pen.colour.alpha, shape->font.size, shape->font.width };
  MoatsDigest digest = 0;
  for (guint i = 0; i < G_N_ELEMENTS(numbers); i++)
    add_number(&digest, numbers[i]);
  for (guint i = 0; i < shape->n_points; i++) {
    add_number(&digest, moats_scene_points(scene, shape)[i].x);
    add_number(&digest, moats_scene_points(scene, shape)[i].y);
  }
  for (const char *letter = shape->text; letter != NULL && *letter != '\0'; letter++)
    moats_digest_add(&digest, (guchar)*letter);
  return digest;
}
