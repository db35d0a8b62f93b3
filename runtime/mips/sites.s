# ---- Where the references are at each call: return address, size of the frame, list ----

	.data
	.align	2
rt.refs.a0:	.word	-16, rt.refs.a1
rt.refs.a1:	.word	-20, 0
rt.sites:				# the stack maps, sorted by address; the program's follow
	.word	rt.start.return, 0, 0
	.word	rt.make_room.return, 4, rt.refs.a0
	.word	rt.in_string.return, 4, 0
