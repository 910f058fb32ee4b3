// Your Redis server. So far it listens, which passes the first stage.
//
//	respcheck run              tests it, up to the first stage that fails
//	respcheck show ping-pong   explains the second stage
package main

import (
	"log"
	"net"
)

func serve(connection net.Conn) {
	defer connection.Close()

	request := make([]byte, 4096)
	length, err := connection.Read(request)
	if err != nil {
		return // The client has gone.
	}
	// What you print is shown beside a failed test.
	log.Printf("received %q", request[:length])

	// Your turn: reply with connection.Write([]byte("...")).
}

func main() {
	// Go sets SO_REUSEADDR, so a restart finds the port free at once.
	listener, err := net.Listen("tcp", "127.0.0.1:6379")
	if err != nil {
		log.Fatal(err)
	}
	for {
		connection, err := listener.Accept()
		if err != nil {
			log.Fatal(err)
		}
		serve(connection)
	}
}
