/* A digest stands for how something looks. Two that are equal are taken to look the same, which
 * with 64 bits is wrong too seldom to be seen. */
#pragma once

#include "paint/scene.h"

typedef guint64 MoatsDigest;

/* The order of what is added counts. */
static inline void
moats_digest_add(MoatsDigest *digest, guint64 value)
{
  *digest = (*digest ^ value) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
  *digest ^= *digest >> 32;
}

/* This covers the theme, which gives the paper and the colours within texts. */
MoatsDigest moats_digest_paper(const MoatsScene *scene);

/* This does not look into a batch of packed shapes. */
MoatsDigest moats_digest_shape(const MoatsScene *scene, const MoatsShape *shape);
