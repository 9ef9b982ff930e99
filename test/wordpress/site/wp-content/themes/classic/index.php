<!doctype html>
<meta charset="utf-8">
<?php wp_head(); ?>
<body style="width: 600px; margin: 0">
<?php
while ( have_posts() ) {
	the_post();
	the_content();
}
wp_footer();
