// Your Redis server. So far it listens, which passes the first stage.
//
//   respcheck run              tests it, up to the first stage that fails
//   respcheck show ping-pong   explains the second stage

use std::io::{self, prelude::*};
use std::net::{TcpListener, TcpStream};

fn serve(mut connection: TcpStream) -> io::Result<()> {
    let mut request = [0; 4096];
    let length = connection.read(&mut request)?;
    // What you print is shown beside a failed test.
    println!("received {}", request[..length].escape_ascii());

    // Your turn: reply with connection.write_all(b"...")?;

    Ok(())
}

fn main() -> io::Result<()> {
    // Rust sets SO_REUSEADDR, so a restart finds the port free at once.
    let listener = TcpListener::bind("127.0.0.1:6379")?;
    for connection in listener.incoming() {
        if let Err(error) = serve(connection?) {
            println!("connection lost: {error}");
        }
    }
    Ok(())
}
