use vstd::prelude::*;

struct Coin;

impl std::future::Future for Coin {
    type Output = bool;

    fn poll(self: std::pin::Pin<&mut Self>, _: &mut std::task::Context) -> std::task::Poll<bool> {
        std::task::Poll::Ready(std::env::args().len() > 1)
    }
}

verus! {

async fn tosses<F: std::future::Future>(coin: F) {
    coin.await; //~ unsupported: implements `Future` itself
}

}
