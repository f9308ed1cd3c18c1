// Ends the script of the library's workers.

platform().then(({ port, open }) => serveOn(port, open));
