//! A finite ghost map, whose entries have separate owners.
ghost_map!(Map Set GhostMapAuth GhostSubmap GhostPersistentSubmap GhostPointsTo GhostPersistentPointsTo);
