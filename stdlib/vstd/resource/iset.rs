//! A ghost set that may be infinite, whose elements have separate owners.
use super::imap::*;

ghost_set!(IMap ISet
    GhostISetAuth(GhostIMapAuth) GhostISubset(GhostISubmap) GhostPersistentISubset(GhostPersistentISubmap)
    GhostISingleton(GhostIPointsTo) GhostPersistentISingleton(GhostPersistentIPointsTo));
