pub struct Prophecy<T>(std::marker::PhantomData<T>);

impl<T> Prophecy<T> {
    pub fn new() -> Self {
        Prophecy(std::marker::PhantomData)
    }

    pub fn resolve(self, _: &T) {}
}
