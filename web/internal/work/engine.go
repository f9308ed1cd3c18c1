package work

// engineSuffix ends the name of a thread that the host is to start with the engine.
const engineSuffix = "-engine"

// largeRequestBytes is the size of a request whose memory is worth more than a warm thread.
const largeRequestBytes = 1 << 20

// An EngineState says whether the host can start the engine.
type EngineState int

// The states. A host that says nothing has the engine from the start.
const (
	EngineReady EngineState = iota
	EngineAbsent
	EngineLoading
	EngineFailed
)

// Engine returns its state.
func (p *Pool) Engine() EngineState { return p.engine }

// LackEngine holds the engine's requests from now until it arrives. The function asks the host for it.
func (p *Pool) LackEngine(fetch func()) { p.engine, p.fetchEngine = EngineAbsent, fetch }

// FetchEngine asks for it, unless it is there or on its way.
func (p *Pool) FetchEngine() {
	if p.engine == EngineAbsent || p.engine == EngineFailed {
		p.engine = EngineLoading
		p.fetchEngine()
	}
}

// EngineFetched sends the requests that were held. After a failure they wait for the next try.
func (p *Pool) EngineFetched(hasArrived bool) {
	if !hasArrived {
		p.engine = EngineFailed
		return
	}
	p.engine = EngineReady
	for _, w := range p.workers {
		if w.AwaitsEngine() {
			request := w.call.held
			w.call.held = nil
			p.post(w.call.thread, request)
		}
	}
}

// AwaitsEngine reports whether any request is held.
func (p *Pool) AwaitsEngine() bool {
	for _, w := range p.workers {
		if w.AwaitsEngine() {
			return true
		}
	}
	return false
}

// AwaitsEngine reports whether the worker's request is held.
func (w *Worker) AwaitsEngine() bool { return w.Busy() && w.call.held != nil }
