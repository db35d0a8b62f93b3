# ---- Runtime: the system calls of spim ----

	.text
	.globl	main
main:
	j	rt.start

# $v0 = the address of $a0 new bytes. Those that os.grow_heap adds follow them.
os.start_heap:
os.grow_heap:
	li	$v0, 9
	syscall
	jr	$ra

# Each takes a descriptor, an address and a count; $v0 = how many bytes were moved, or negative.
# They keep $a1 and $a2.
os.read:
	li	$v0, 14
	syscall
	jr	$ra
os.write:
	li	$v0, 15
	syscall
	jr	$ra

# Ends the run with the status in $a0.
os.exit:
	beqz	$a0, os.exit.plainly	# spim 6.5 has no exit with a status
	li	$v0, 17
	syscall
os.exit.plainly:
	li	$v0, 10
	syscall
