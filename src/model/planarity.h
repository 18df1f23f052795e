/* Tests in linear time whether a graph can be drawn without crossings, wherever its vertices are
 * now, and finds an embedding or an obstruction. */
#pragma once

#include "base/index.h"
#include "model/instance.h"

gboolean moats_is_planar(const MoatsInstance *instance);

/* Lists the edges of a subdivision of K5 or K3,3, each as its first arc in either direction, in
 * increasing order. The list is empty if the graph is planar. */
GArray *moats_find_kuratowski(const MoatsInstance *instance);

/* Puts each vertex's neighbours in the order in which they surround it in some drawing without
 * crossings. The graph is simple, and lists each edge at both ends. If it is not planar, returns
 * FALSE and changes nothing. */
gboolean moats_embed(MoatsIndex *neighbours, guint n_vertices);
