# ---- Runtime: the system calls of Linux (o32) ----

	.set	mips32
	.data
	.align	2
os.ignore:	.word	0, 1, 0, 0, 0, 0, 0, 0	# a sigaction with SIG_IGN

	.text
	.globl	__start
__start:
	li	$a0, 13			# SIGPIPE, so that a closed pipe is a failed write
	la	$a1, os.ignore
	li	$a2, 0
	li	$a3, 16
	li	$v0, 4194		# rt_sigaction
	syscall

	sw	$sp, rt.stack_top
	lw	$s0, rt.max_stack	# a stack of our own does not depend on `ulimit -s`
	addiu	$s0, $s0, 4096
	move	$a1, $s0
	jal	os.reserve
	addu	$sp, $v0, $s0
	j	rt.start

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
os.read:
	li	$v0, 4003
	j	os.transfer
os.write:
	li	$v0, 4004
os.transfer:
	syscall
	beqz	$a3, os.transfer.done
	li	$v0, -1
os.transfer.done:
	jr	$ra

# Ends the run with the status in $a0.
os.exit:
	li	$v0, 4001
	syscall
