# ---- Runtime: the collector ----
#
# Cheney's copying collector. The heap is two semispaces ("halves") of equal size, and objects are
# allocated in one until it is full. Then the live ones are copied to the other.
#
# The collector is precise. rt.sites has a stack map for each return address: the size of the frame,
# and a list of the references in it. Each class has such a list for its objects. A list is made of
# pairs: an offset, and the address of the next pair or 0.

	.data
	.align	2
rt.heap:		.word	0
rt.current_half:	.word	0

	.text
# Makes room for an object of $t8 bytes, which then ends at $s7. It preserves the caller's registers
# by saving register n at -4n($sp), where the caller's stack map can name it as a root.
rt.collect:
	sw	$v0, -8($sp)
	sw	$a0, -16($sp)
	sw	$a1, -20($sp)
	sw	$a2, -24($sp)
	sw	$a3, -28($sp)
	sw	$t0, -32($sp)
	sw	$t1, -36($sp)
	sw	$t2, -40($sp)
	sw	$t3, -44($sp)
	sw	$t4, -48($sp)
	sw	$t5, -52($sp)
	sw	$t6, -56($sp)
	sw	$t7, -60($sp)
	sw	$s0, -64($sp)
	sw	$s1, -68($sp)
	sw	$s2, -72($sp)
	sw	$s3, -76($sp)
	sw	$s4, -80($sp)
	sw	$t8, -96($sp)
	sw	$t9, -100($sp)
	sw	$ra, -124($sp)
	subu	$s7, $s7, $t8

rt.collect.flip:
	move	$t7, $s7
	lw	$s0, rt.current_half	# from-space is [$s0, $s0 + $s1)
	lw	$s1, rt.half
	lw	$s7, rt.heap
	bne	$s0, $s7, rt.collect.stack
	addu	$s7, $s7, $s1

rt.collect.stack:
	sw	$s7, rt.current_half
	move	$s2, $s7
	move	$a0, $sp
	lw	$s4, -124($sp)
rt.collect.find_site:			# binary search: $s3 = the stack map of the return address $s4
	la	$s3, rt.sites
	lw	$t0, rt.site_count
rt.collect.halve:
	srl	$t1, $t0, 1
	beqz	$t1, rt.collect.frame
	subu	$t0, $t0, $t1
	sll	$t2, $t1, 1
	addu	$t2, $t2, $t1
	sll	$t2, $t2, 2
	addu	$t2, $s3, $t2
	lw	$t3, 0($t2)
	bltu	$s4, $t3, rt.collect.halve
	move	$s3, $t2
	j	rt.collect.halve
rt.collect.frame:
	lw	$t0, 4($s3)
	beqz	$t0, rt.collect.heap	# rt.start has no frame
	lw	$a1, 8($s3)
	jal	rt.forward
	lw	$s4, 0($a0)
	lw	$t0, 4($s3)
	addu	$a0, $a0, $t0
	lw	$t0, 0($s3)
	beq	$t0, $s4, rt.collect.frame	# in a recursion, the same site again
	j	rt.collect.find_site

rt.collect.heap:			# the scan: objects from $a0 to $s7 are copied, but their fields are old
	move	$a0, $s2
rt.collect.object:
	beq	$a0, $s7, rt.collect.spoil
	lw	$s3, 0($a0)
	lw	$a1, 12($s3)
	jal	rt.forward
	lw	$t0, 4($s3)
	bnez	$t0, rt.collect.next
	lw	$t0, 4($a0)		# a string's size is 8 + its length, rounded up to a word
	addiu	$t0, $t0, 11
	srl	$t0, $t0, 2
	sll	$t0, $t0, 2
rt.collect.next:
	addu	$a0, $a0, $t0
	j	rt.collect.object

rt.collect.spoil:			# --gc-stress poisons from-space, so that a missed root shows at once
	lw	$t0, rt.gc_stress
	beqz	$t0, rt.collect.size
	li	$t0, -2
rt.collect.spoil.word:
	beq	$s0, $t7, rt.collect.size
	addiu	$t7, $t7, -4
	sw	$t0, 0($t7)
	j	rt.collect.spoil.word

rt.collect.size:			# the heap grows if live data and stack exceed half a semispace
	subu	$t0, $s7, $s2
	lw	$t8, -96($sp)
	addu	$t0, $t0, $t8
	lw	$t1, rt.max_heap
	bltu	$t1, $t0, rt.heap_overflow
	beq	$s1, $t1, rt.collect.done
	lw	$t2, rt.stack_top
	subu	$t2, $t2, $sp
	addu	$t0, $t0, $t2
	sll	$t2, $t0, 1
	bleu	$t2, $s1, rt.collect.done
	lw	$t3, rt.heap
	bne	$s2, $t3, rt.collect.flip	# growing moves the upper half, so first copy to the lower
	addu	$t0, $t0, $t2
	bleu	$t0, $t1, rt.collect.grow
	move	$t0, $t1
rt.collect.grow:
	sw	$t0, rt.half
	subu	$a0, $t0, $s1
	sll	$a0, $a0, 1
	jal	os.grow_heap

rt.collect.done:
	lw	$t8, -96($sp)
	addu	$s7, $s7, $t8
	jal	rt.set_heap_limit
	lw	$v0, -8($sp)
	lw	$a0, -16($sp)
	lw	$a1, -20($sp)
	lw	$a2, -24($sp)
	lw	$a3, -28($sp)
	lw	$t0, -32($sp)
	lw	$t1, -36($sp)
	lw	$t2, -40($sp)
	lw	$t3, -44($sp)
	lw	$t4, -48($sp)
	lw	$t5, -52($sp)
	lw	$t6, -56($sp)
	lw	$t7, -60($sp)
	lw	$s0, -64($sp)
	lw	$s1, -68($sp)
	lw	$s2, -72($sp)
	lw	$s3, -76($sp)
	lw	$s4, -80($sp)
	lw	$t8, -96($sp)
	lw	$t9, -100($sp)
	lw	$ra, -124($sp)
	jr	$ra

# Updates the references at $a0 that the list $a1 names, moving their objects to $s7 if need be.
rt.forward:
	beqz	$a1, rt.forward.done
	lw	$t0, 0($a1)
	lw	$a1, 4($a1)
	addu	$t0, $a0, $t0
	lw	$t1, 0($t0)
	subu	$t2, $t1, $s0
	bgeu	$t2, $s1, rt.forward	# void, or a constant
	lw	$t2, 0($t1)
	andi	$t3, $t2, 1		# a forwarding pointer, + 1, replaces a copied object's class
	beqz	$t3, rt.forward.move
	addiu	$t2, $t2, -1
	sw	$t2, 0($t0)
	j	rt.forward
rt.forward.move:
	sw	$s7, 0($t0)
	addiu	$t3, $s7, 1
	sw	$t3, 0($t1)
	lw	$t3, 4($t2)
	bnez	$t3, rt.forward.sized
	lw	$t3, 4($t1)
	addiu	$t3, $t3, 11
	srl	$t3, $t3, 2
	sll	$t3, $t3, 2
rt.forward.sized:
	addu	$t3, $s7, $t3
rt.forward.word:
	sw	$t2, 0($s7)
	addiu	$s7, $s7, 4
	lw	$t2, 4($t1)
	addiu	$t1, $t1, 4
	bne	$s7, $t3, rt.forward.word
	j	rt.forward
rt.forward.done:
	jr	$ra

# Under --gc-stress the heap always looks full.
rt.set_heap_limit:
	move	$s6, $s7
	lw	$t0, rt.gc_stress
	bnez	$t0, rt.set_heap_limit.done
	lw	$s6, rt.current_half
	lw	$t0, rt.half
	addu	$s6, $s6, $t0
rt.set_heap_limit.done:
	jr	$ra

# rt.collect for a routine that has no frame and whose references are $a0 and $a1. Returns to $t9.
rt.make_room:
	addiu	$sp, $sp, -4
	sw	$ra, 0($sp)
	jal	rt.collect
rt.make_room.return:
	lw	$ra, 0($sp)
	addiu	$sp, $sp, 4
	jr	$t9
