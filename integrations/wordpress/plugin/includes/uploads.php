<?php
/**
 * Lets shaders, Shadertoy exports and Radiance pictures into the media library, if their content is right.
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

/** `.hdr` is not given its `image/` type, or WordPress would offer it wherever a browser has to show a picture. */
const FILE_TYPES = array(
	'glsl' => 'text/x-glsl',
	'json' => 'application/json',
	'hdr'  => 'application/x-radiance',
);

/** Early enough for a network's own list of file types to have the last word. */
const TYPES_PRIORITY = 9;

/** Adds the types for a user who may upload. */
function allow_file_types( array $types, $user = null ): array {
	return user_can( $user ?? wp_get_current_user(), 'upload_files' ) ? $types + FILE_TYPES : $types;
}
add_filter( 'upload_mimes', __NAMESPACE__ . '\allow_file_types', TYPES_PRIORITY, 2 );

/** The file's extension, if only this plugin allows it. Another plugin's JSON is not for this one to judge. */
function own_extension( string $name ): ?string {
	$extension = strtolower( pathinfo( $name, PATHINFO_EXTENSION ) );
	if ( ! isset( FILE_TYPES[ $extension ] ) || ! wp_check_filetype( $name )['ext'] ) {
		return null;
	}
	remove_filter( 'upload_mimes', __NAMESPACE__ . '\allow_file_types', TYPES_PRIORITY );
	$allowed_anyway = wp_check_filetype( $name )['ext'];
	add_filter( 'upload_mimes', __NAMESPACE__ . '\allow_file_types', TYPES_PRIORITY, 2 );
	return $allowed_anyway ? null : $extension;
}

/** What is wrong with a file on disk. A Radiance picture may be large, and only its header counts. */
function file_fault( string $extension, string $path ): ?string {
	return content_fault( $extension, 'hdr' === $extension ? file_get_contents( $path, false, null, 0, 65536 ) : file_get_contents( $path ) );
}

/** Replaces WordPress's guess from the content, which takes GLSL for C or for plain text. */
function check_file_type( array $verdict, $path, $name, $types ): array {
	$extension = $types || ! is_file( (string) $path ) ? null : own_extension( $name );
	if ( ! $extension ) {
		return $verdict;
	}
	$is_good = null === file_fault( $extension, $path );
	return array(
		'ext'  => $is_good ? $extension : false,
		'type' => $is_good ? FILE_TYPES[ $extension ] : false,
	) + $verdict;
}
add_filter( 'wp_check_filetype_and_ext', __NAMESPACE__ . '\check_file_type', 10, 4 );

/** Says why a file is refused, where WordPress would say only that its type is not allowed. */
function explain_refusal( $overrides, array $file ) {
	$extension = empty( $overrides['mimes'] ) && is_file( $file['tmp_name'] ?? '' ) ? own_extension( $file['name'] ) : null;
	$fault     = $extension ? file_fault( $extension, $file['tmp_name'] ) : null;
	return $fault ? ( $overrides ?: array() ) + array( 'upload_error_handler' => fn() => array( 'error' => $fault ) ) : $overrides;
}
add_filter( 'wp_handle_upload_overrides', __NAMESPACE__ . '\explain_refusal', 10, 2 );
add_filter( 'wp_handle_sideload_overrides', __NAMESPACE__ . '\explain_refusal', 10, 2 );

/** XML-RPC uploads come this way, where WordPress looks only at the name. Importers start with an empty file. */
function check_bits( $upload ) {
	$extension = is_array( $upload ) && ! empty( $upload['bits'] ) ? own_extension( $upload['name'] ) : null;
	return ( $extension ? content_fault( $extension, $upload['bits'] ) : null ) ?? $upload;
}
add_filter( 'wp_upload_bits', __NAMESPACE__ . '\check_bits' );
