use verus_state_machines_macros::state_machine;

state_machine! {
    Counter {} struct Other { //~ syntax: expected one declaration
        fields { pub count: nat }
    }
}
