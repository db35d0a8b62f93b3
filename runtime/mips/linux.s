# ---- Runtime: the system calls of Linux (o32) ----

	.set	mips32
	.data
	.align	2
os.ignore:	.word	0, 1, 0, 0, 0, 0, 0, 0	# a sigaction with SIG_IGN
os.request:	.word	0, 0			# a pollfd: the descriptor, and the event to wait for
os.saved:	.word	0, 0, 0			# a transfer's system call, address and count

	.text
	.globl	__start
__start:
	li	$a0, 13			# SIGPIPE, so that a closed pipe is a failed write
	jal	os.ignore_signal
	li	$a0, 31			# SIGXFSZ, and so is a file that grows too large
	jal	os.ignore_signal

	sw	$sp, rt.stack_top
	lw	$s0, rt.max_stack	# a stack of our own does not depend on `ulimit -s`
	addiu	$s0, $s0, 4096
	move	$a1, $s0
	jal	os.reserve
	addu	$sp, $v0, $s0
	j	rt.start

os.ignore_signal:
	la	$a1, os.ignore
	li	$a2, 0
	li	$a3, 16
	li	$v0, 4194		# rt_sigaction
	syscall
	jr	$ra

# $v0 = the address of the heap. All that it may grow to is reserved at once.
os.start_heap:
	lw	$a1, rt.max_heap
	sll	$a1, $a1, 1
	addiu	$a1, $a1, 8
os.reserve:
	li	$a0, 0
	li	$a2, 3			# PROT_READ | PROT_WRITE
	li	$a3, 0xC02		# MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE
	addiu	$sp, $sp, -24
	li	$t0, -1
	sw	$t0, 16($sp)
	sw	$zero, 20($sp)
	li	$v0, 4210		# mmap2
	syscall
	addiu	$sp, $sp, 24
	bnez	$a3, rt.heap_overflow
os.grow_heap:
	jr	$ra

# Each takes a descriptor, an address and a count; $v0 = how many bytes were moved, or negative.
# They keep $a1 and $a2.
os.read:
	li	$v0, 4003
	li	$t0, 1			# POLLIN
	j	os.transfer
os.write:
	li	$v0, 4004
	li	$t0, 4			# POLLOUT
os.transfer:
	sw	$a0, os.request
	sw	$t0, os.request + 4
	sw	$v0, os.saved
	sw	$a1, os.saved + 4
	sw	$a2, os.saved + 8
os.transfer.try:
	lw	$a0, os.request
	lw	$v0, os.saved
	lw	$a1, os.saved + 4
	lw	$a2, os.saved + 8
	syscall
	beqz	$a3, os.transfer.done
	bne	$v0, 11, os.transfer.failed	# EAGAIN: the descriptor was left non-blocking
	la	$a0, os.request
	li	$a1, 1
	li	$a2, -1
	li	$v0, 4188		# poll, for as long as it takes
	syscall
	j	os.transfer.try
os.transfer.failed:
	li	$v0, -1
os.transfer.done:
	jr	$ra

# Ends the run with the status in $a0.
os.exit:
	li	$v0, 4001
	syscall
