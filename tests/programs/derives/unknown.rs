#[derive(Serialize)] //~ resolve: cannot find derive macro `Serialize`
struct Record;
