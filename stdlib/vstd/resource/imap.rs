//! A ghost map that may be infinite, whose entries have separate owners.
ghost_map!(IMap ISet GhostIMapAuth GhostISubmap GhostPersistentISubmap GhostIPointsTo GhostPersistentIPointsTo);
