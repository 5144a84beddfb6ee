//! A finite ghost set, whose elements have separate owners.
use super::map::*;

ghost_set!(Map Set
    GhostSetAuth(GhostMapAuth) GhostSubset(GhostSubmap) GhostPersistentSubset(GhostPersistentSubmap)
    GhostSingleton(GhostPointsTo) GhostPersistentSingleton(GhostPersistentPointsTo));
