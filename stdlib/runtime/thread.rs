use crate::vstd::ghost::Ghost;

pub struct JoinHandle<T>(std::thread::JoinHandle<T>);

impl<T> JoinHandle<T> {
    pub fn join(self) -> Result<T, ()> {
        self.0.join().map_err(drop)
    }
}

pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(work: F) -> JoinHandle<T> {
    JoinHandle(std::thread::spawn(work))
}

pub struct ThreadId(std::thread::ThreadId);

pub fn thread_id() -> (ThreadId, Ghost) {
    (ThreadId(std::thread::current().id()), Ghost)
}
